import { useSchemaOrg } from '@unhead/schema-org'
import { createHead } from 'unhead/server'

export const HOST = 'https://tea.example'
export const PAGE = `${HOST}/page`

/** The JSON-LD of a head's render, wherever its script is. */
export function documentOf(head) {
  const { headTags, bodyTagsOpen, bodyTags } = head.render()
  const scripts = [...`${headTags}${bodyTagsOpen}${bodyTags}`.matchAll(/<script type="application\/ld\+json"[^>]*>(.*?)<\/script>/gs)]
  if (scripts.length > 1) throw new Error('The head has more than one graph.')
  return scripts[0] && JSON.parse(scripts[0][1])
}

export const graphOf = head => documentOf(head)?.['@graph']

/** A server head for `PAGE`, with no default language. */
export function pageHead(params, options) {
  return createHead({ disableDefaults: true, init: [{ templateParams: { schemaOrg: { host: HOST, path: '/page', ...params } } }], ...options })
}

/** The graph of a page with one entry for each argument. */
export function graph(...entries) {
  const head = pageHead()
  for (const nodes of entries) useSchemaOrg(head, nodes)
  return graphOf(head)
}

export const ofType = (nodes, type) => nodes.filter(node => [node['@type']].flat().includes(type))

/** Every object in a value, at any depth. */
export function objectsIn(value) {
  return value && typeof value === 'object' ? [value, ...Object.values(value).flatMap(objectsIn)] : []
}

/** The ids that something points to and no node has. */
export function danglingIds(nodes) {
  const named = objectsIn(nodes).filter(node => node['@id'])
  const defined = new Set(named.filter(node => Object.keys(node).length > 1).map(node => node['@id']))
  return named.map(node => node['@id']).filter(id => !defined.has(id))
}
