import { createHelper } from '../define'
import { IDENTITY, PrimaryWebSiteId, setDefault } from '../graph/ids'
import { defineType } from '../graph/node-types'
import { resolveRelation } from '../graph/resolve'
import { toList } from '../graph/values'
import type { Arrayable, NodeHelper, NodeRelations, ResolvableDate, SchemaOrgGraph, SchemaOrgNodeDefinition, Thing } from '../types'
import type { Identity } from './identity'

/** The site's search. */
export interface SearchAction extends Thing {
  target?: string | { urlTemplate?: string }
  queryInput?: string
}

/** Completes a `SearchAction`. */
export const searchActionResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('SearchAction', {
  resolve({ target, queryInput = 'search_term_string', ...node }: SearchAction) {
    setDefault(node, 'query-input', { '@type': 'PropertyValueSpecification', 'valueRequired': true, 'valueName': queryInput })
    return { ...node, target: target && { '@type': 'EntryPoint', ...typeof target === 'string' ? { urlTemplate: target } : target } }
  },
})

/** Defines the site's search. */
export const defineSearchAction: NodeHelper<SearchAction> = /* @__PURE__ */ createHelper(searchActionResolver)

function resolveActions(value: unknown, graph: SchemaOrgGraph): unknown {
  const isSearch = (action: Thing): boolean => (action['@type'] ?? 'SearchAction') === 'SearchAction'
  return toList<Thing>(value as Thing).map(action => resolveRelation(action, graph, isSearch(action) ? searchActionResolver : undefined))
}

/** The site. */
export interface WebSite extends Thing {
  inLanguage?: Arrayable<string>
  publisher?: NodeRelations<Identity>
  potentialAction?: NodeRelations<SearchAction>
  datePublished?: ResolvableDate
  dateModified?: ResolvableDate
}

/** Completes a `WebSite`. */
export const webSiteResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('WebSite', {
  idPrefix: ['host', PrimaryWebSiteId],
  single: true,
  inheritMeta: ['inLanguage', { meta: 'host', key: 'url' }],
  fields: { potentialAction: resolveActions },
  links: { publisher: IDENTITY },
})

/**
 * Defines the site.
 * @example
 * defineWebSite({ name: 'Tea Shop' })
 */
export const defineWebSite: NodeHelper<WebSite> = /* @__PURE__ */ createHelper(webSiteResolver)
