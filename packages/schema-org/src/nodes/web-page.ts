import { createHelper, defineSchemaOrgResolver } from '../define'
import { IDENTITY, PrimaryArticleId, PrimaryBreadcrumbId, PrimaryWebPageId, PrimaryWebSiteId, setDefault } from '../graph/ids'
import { toList } from '../graph/values'
import type { Arrayable, NodeHelper, NodeRelation, NodeRelations, ResolvableDate, SchemaOrgNodeDefinition, Suggest, Thing } from '../types'
import { type Identity, organizationResolver, personResolver } from './identity'
import { type ImageObject, imageResolver } from './image'
import { type BreadcrumbList, breadcrumbResolver } from './lists'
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

/** The action of reading the page. */
export interface ReadAction extends Thing {
  target?: Arrayable<string>
}

/** Completes a `ReadAction`. */
export const readActionResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'ReadAction' },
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
export const webPageResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'WebPage' },
  idPrefix: ['url', PrimaryWebPageId],
  single: true,
  inheritMeta: [{ meta: 'title', key: 'name' }, 'description', 'datePublished', 'dateModified', 'url'],
  fields: { author: personResolver, about: organizationResolver, primaryImageOfPage: imageResolver, breadcrumb: breadcrumbResolver },
  links: { about: IDENTITY, isPartOf: PrimaryWebSiteId, breadcrumb: PrimaryBreadcrumbId },
  cast: (input, { meta }) => ({ '@type': PAGE_TYPES.get(/\/([\w-]+)\/?$/.exec(meta.url)?.[1] ?? ''), ...input as Thing }),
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
