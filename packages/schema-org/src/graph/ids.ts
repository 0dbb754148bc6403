import type { IdReference, SchemaOrgGraph, SchemaOrgNodeDefinition, Thing } from '../types'
import { toUrl } from './urls'
import { toList } from './values'

/** The id of the person or organization behind the site. */
export const IDENTITY = '#identity'
/** The id of the site's node. */
export const PrimaryWebSiteId = '#website'
/** The id of the page's node. */
export const PrimaryWebPageId = '#webpage'
/** The id of the page's first article. */
export const PrimaryArticleId = '#article'
/** The id of the page's first breadcrumb. */
export const PrimaryBreadcrumbId = '#breadcrumb'
/** The id of the page's first book. */
export const PrimaryBookId = '#book'
/** The id of the page's first data set. */
export const PrimaryDatasetId = '#dataset'
/** The id of the page's first event. */
export const PrimaryEventId = '#event'
/** The id of the page's first guide. */
export const HowToId = '#howto'
/** The id of the page's first product. */
export const ProductId = '#product'
/** The id of the page's first recipe. */
export const RecipeId = '#recipe'
/** The id of the page's first service. */
export const ServiceId = '#service'

/** The address that the ids of a kind of node start with. */
export function baseOf({ meta }: SchemaOrgGraph, { idPrefix }: SchemaOrgNodeDefinition = {}): string {
  return toList(idPrefix)[0] === 'host' ? meta.host : meta.url
}

/** The values that a kind of node has unless they are given. */
export function defaultsOf(graph: SchemaOrgGraph, { defaults }: SchemaOrgNodeDefinition = {}): Thing {
  return (typeof defaults === 'function' ? defaults(graph) : defaults) ?? {}
}

function prefixOf(graph: SchemaOrgGraph, node: Thing, resolver?: SchemaOrgNodeDefinition): string {
  const type = `${toList(node['@type'])[0] ?? 'Thing'}`
  return `${baseOf(graph, resolver)}#/schema/${resolver?.alias ?? type.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase()}/`
}

/** The next free id such as `https://example.com#/schema/person/2`. */
export function generateId(graph: SchemaOrgGraph, node: Thing, resolver?: SchemaOrgNodeDefinition): string {
  const prefix = prefixOf(graph, node, resolver)
  let count = graph.counters.get(prefix) ?? 0
  let id: string
  do id = prefix + ++count
  while (graph.aliases.has(id) || graph.nodeIndex.has(id))
  graph.counters.set(prefix, count)
  return id
}

/** The id for a key such as `7`. Generated ids are numbers too, and neither may take the other's. */
function idOfKey({ aliases, counters }: SchemaOrgGraph, prefix: string, key: string): string {
  const isTaken = +key <= counters.get(prefix)! && !aliases.has(prefix + key)
  const id = prefix + (isTaken ? `key-${key}` : key)
  aliases.set(id, id)
  return id
}

/** The full form of a node's own `@id`. From now on, the short form points to it. */
export function expandId(graph: SchemaOrgGraph, node: Thing, resolver?: SchemaOrgNodeDefinition): string {
  const given = `${node['@id']}`
  const isWord = !/[#/:]/.test(given)
  // A product and a person may both have the key 7 in a database.
  if (!isWord && graph.aliases.has(given)) return graph.aliases.get(given)!
  const { host, base } = graph.meta
  const url = /^#(?:identity|website|logo)$/.test(given) ? host : baseOf(graph, resolver)
  const id = isWord ? idOfKey(graph, prefixOf(graph, node, resolver), given) : toUrl(given, { host, url, base: url === host ? undefined : base })
  graph.aliases.set(given, id)
  return id
}

/** A pointer to a node, if there is one. */
export function referTo(node: Thing | undefined): IdReference | undefined {
  return node && { '@id': node['@id']! }
}

/** Fills a property that is missing. An explicit `null` keeps it out of the graph. */
export function setDefault(node: Thing, key: string, value: unknown): void {
  if (node[key] === undefined && value !== undefined) node[key] = value
}
