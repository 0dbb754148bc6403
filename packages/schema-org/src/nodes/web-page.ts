import { createHelper } from '../define'
import { defaultsOf, IDENTITY, PrimaryArticleId, PrimaryBreadcrumbId, PrimaryWebPageId, PrimaryWebSiteId, setDefault } from '../graph/ids'
import { defineType } from '../graph/node-types'
import { toUrl } from '../graph/urls'
import { toList } from '../graph/values'
import type { Arrayable, NodeHelper, NodeRelation, NodeRelations, ResolvableDate, SchemaOrgGraph, SchemaOrgNode, SchemaOrgNodeDefinition, Suggest, Thing } from '../types'
import { type Identity, organizationResolver } from './identity'
import type { ImageObject } from './image'
import type { BreadcrumbList } from './lists'
import type { VideoObject } from './video'

/** The kind of page that the last segment of a path names. */
const PAGE_TYPES = /* @__PURE__ */ new Map([
  ['about', 'AboutPage'],
  ['about-us', 'AboutPage'],
  ['checkout', 'CheckoutPage'],
  ['contact', 'ContactPage'],
  ['contact-us', 'ContactPage'],
  ['faq', 'FAQPage'],
  ['get-in-touch', 'ContactPage'],
  ['search', 'SearchResultsPage'],
])

/** Whether the page will have questions as its `mainEntity`, without which a FAQPage is invalid. */
function hasQuestions(graph: SchemaOrgGraph): boolean {
  const typeOf = (node: SchemaOrgNode): unknown => node._resolver ? defaultsOf(graph, node._resolver)['@type'] : node['@type']
  const isQuestion = (node: SchemaOrgNode): boolean => !!node.acceptedAnswer || typeOf(node) === 'Question'
  const pages = graph.definitions.filter(node => typeOf(node) === 'WebPage')
  const entities = pages.flatMap(page => toList<Thing>(page.mainEntity as Thing))
  if (pages.some(page => page.mainEntity === null)) return false
  // A plain Question does not list itself, but the page may point to it.
  return entities.some(isQuestion) || graph.definitions.some(node => isQuestion(node) && (node._resolver ?? entities.length))
}

/** The result of `hasQuestions`, since a page may have many definitions. */
const isFaq = /* @__PURE__ */ new WeakMap<SchemaOrgGraph, boolean>()

/** The type that the page's path suggests. A node with another address describes another page. */
function inferType(page: SchemaOrgNode, graph: SchemaOrgGraph): string | undefined {
  const { meta } = graph
  const url = page.url ? toUrl(`${page.url}`, meta) : meta.url
  const type = PAGE_TYPES.get(/\/([\w-]+)\/?(?:\?|$)/.exec(url)?.[1] ?? '')
  if (type !== 'FAQPage') return type
  if (!isFaq.has(graph)) isFaq.set(graph, hasQuestions(graph))
  return isFaq.get(graph) && url.startsWith(meta.url) ? type : undefined
}

/** The action of reading the page. */
export interface ReadAction extends Thing {
  target?: Arrayable<string>
}

/** Completes a `ReadAction`. */
export const readActionResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('ReadAction', {
  resolve(node, { meta }) {
    const target = toList(node.target)
    return { ...node, target: !meta.url || target.includes(meta.url) ? target : [meta.url, ...target] }
  },
})

/** Defines the action of reading the page. */
export const defineReadAction: NodeHelper<ReadAction> = /* @__PURE__ */ createHelper(readActionResolver)

/** The page. */
export interface WebPage extends Thing {
  '@type'?: Arrayable<Suggest<'AboutPage' | 'CheckoutPage' | 'CollectionPage' | 'ContactPage' | 'FAQPage' | 'ItemPage' | 'ProfilePage' | 'QAPage' | 'SearchResultsPage'>>
  'inLanguage'?: Arrayable<string>
  'keywords'?: Arrayable<string>
  'datePublished'?: ResolvableDate
  'dateModified'?: ResolvableDate
  'lastReviewed'?: ResolvableDate
  'author'?: NodeRelations<Identity | string>
  'about'?: NodeRelations<Thing>
  'isPartOf'?: NodeRelations<Thing>
  'mainEntity'?: NodeRelations<Thing>
  'speakable'?: NodeRelations<Thing>
  'primaryImageOfPage'?: NodeRelation<ImageObject | string>
  'breadcrumb'?: NodeRelation<BreadcrumbList>
  'video'?: NodeRelations<VideoObject>
  'potentialAction'?: NodeRelations<ReadAction>
}

/** Completes a `WebPage`. */
export const webPageResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('WebPage', {
  idPrefix: ['url', PrimaryWebPageId],
  single: true,
  inheritMeta: [{ meta: 'title', key: 'name' }, 'description', 'datePublished', 'dateModified', 'url'],
  fields: { about: organizationResolver },
  links: { about: IDENTITY, isPartOf: PrimaryWebSiteId, breadcrumb: PrimaryBreadcrumbId },
  cast: (input, graph) => ({ '@type': inferType(input as SchemaOrgNode, graph), ...input as Thing }),
  resolve(node) {
    if (node['@type'] === 'WebPage' && node.url) setDefault(node, 'potentialAction', [{ '@type': 'ReadAction', 'target': [node.url] }])
    return node
  },
  resolveRootNode(node, graph) {
    for (const key of ['datePublished', 'dateModified']) setDefault(node, key, graph.find(PrimaryArticleId)?.[key])
  },
})

/**
 * Defines the page.
 * @example
 * defineWebPage({ '@type': 'CollectionPage' })
 */
export const defineWebPage: NodeHelper<WebPage> = /* @__PURE__ */ createHelper(webPageResolver)
