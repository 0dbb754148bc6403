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
function hasQuestions(page: SchemaOrgNode, graph: SchemaOrgGraph): boolean {
  const isQuestion = (node: SchemaOrgNode): boolean => !!node.acceptedAnswer || (node['@type'] ?? defaultsOf(graph, node._resolver)['@type']) === 'Question'
  return page.mainEntity !== null && graph.definitions.some(node => node._resolver === page._resolver
    ? toList<Thing>(node.mainEntity as Thing).some(isQuestion)
    // A plain Question does not list itself.
    : isQuestion(node) && (node._resolver ?? page.mainEntity))
}

/** The type that the page's path suggests. A node with another address describes another page. */
function inferType(page: SchemaOrgNode, graph: SchemaOrgGraph): string | undefined {
  const { meta } = graph
  const url = page.url ? toUrl(`${page.url}`, meta) : meta.url
  const type = PAGE_TYPES.get(/\/([\w-]+)\/?(?:\?|$)/.exec(url)?.[1] ?? '')
  return type !== 'FAQPage' || (url.startsWith(meta.url) && hasQuestions(page, graph)) ? type : undefined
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
