import { isObject } from 'unhead/internal'
import type { RelationOptions, SchemaOrgGraph, SchemaOrgNode, SchemaOrgNodeDefinition, Thing } from '../types'
import { defaultsOf, expandId, generateId, referTo, setDefault } from './ids'
import { joinTypes } from './merge'
import { readData } from './read'
import { convertText, toList } from './values'

/** Takes out the nulls, whose only job was to keep a property from being filled. */
export function dropNulls(node: Thing): Thing {
  for (const key in node) if (node[key] === null) node[key] = undefined
  return node
}

function resolveValue(key: string, value: unknown, graph: SchemaOrgGraph, isKnown: boolean): unknown {
  if (typeof value === 'string') return isKnown ? convertText(key, value, graph.meta) : value
  if (Array.isArray(value)) return value.map(item => resolveValue(key, item, graph, isKnown))
  // A context holds definitions, which only look like nodes.
  return isObject(value) && key !== '@context' ? resolveNested(value, graph, undefined, {}, isKnown) : value
}

function inherit(node: Thing, graph: SchemaOrgGraph, resolver: SchemaOrgNodeDefinition, isPrimary: boolean): void {
  for (const rule of resolver.inheritMeta ?? []) {
    const meta = typeof rule === 'string' ? rule : rule.meta
    const key = typeof rule === 'string' ? rule : rule.key
    // The page's title says nothing about its second product, nor the site's address about an event's organizer.
    if (isPrimary || meta === 'inLanguage' || meta === 'currency') setDefault(node, key, graph.meta[meta] || undefined)
  }
  const defaults = defaultsOf(graph, resolver)
  for (const key in defaults) if (node[key] === undefined) node[key] = isObject(defaults[key]) ? readData(defaults[key], { path: [key] }) : defaults[key]
}

/** A node with its properties converted and completed. Strings pass through where neither it nor a node around it has a resolver. */
export function resolveNode(input: Thing, graph: SchemaOrgGraph, resolver: SchemaOrgNodeDefinition | undefined, isPrimary: boolean, isInsideKnown?: boolean): Thing {
  const node: Thing = { '@id': undefined, '@type': undefined }
  for (const key of Object.keys(input)) {
    const value = input[key]
    if (key[0] === '_' || value === undefined) continue
    const field = value !== null && resolver?.fields && Object.hasOwn(resolver.fields, key) && resolver.fields[key]
    if (!field) node[key] = resolveValue(key, value, graph, !!(resolver ?? isInsideKnown))
    // `false` is what `hasOffer && offer` gives.
    else if (value !== false) node[key] = typeof field === 'function' ? field(value, graph) : resolveRelation(value, graph, field, { root: resolver.roots?.includes(key) })
  }
  if (resolver) inherit(node, graph, resolver, isPrimary)
  return resolver?.resolve?.(node, graph) ?? node
}

function resolveNested(item: unknown, graph: SchemaOrgGraph, fallback: SchemaOrgNodeDefinition | undefined, options: RelationOptions, isKnown?: boolean): unknown {
  const own = isObject(item) ? (item as SchemaOrgNode)._resolver : undefined
  const resolver = own ?? fallback
  if (isObject(item) && typeof item['@id'] === 'string' && Object.keys(item).length === (own ? 2 : 1)) {
    const reference = { '@id': item['@id'] }
    graph.references.push(reference)
    return reference
  }
  const input = resolver?.cast?.(item, graph) ?? (resolver?.shorthand && !isObject(item) ? { [resolver.shorthand]: item } : item)
  if (!isObject(input)) return input
  // Where the kind is only a guess from the property, a given type corrects it: an author may be an Organization.
  const typed = own ? { ...input, '@type': joinTypes(defaultsOf(graph, own)['@type'], (input as Thing)['@type']) } : input
  const node = dropNulls(resolveNode(typed, graph, resolver, false, isKnown))
  if (node['@id']) node['@id'] = expandId(graph, node, resolver)
  else if (options.root || options.generateId) node['@id'] = generateId(graph, node, resolver)
  options.afterResolve?.(node)
  if (!options.root) return node
  graph.push(node)
  return referTo(node)
}

/**
 * Completes the nodes that a property holds, for use in a resolver. Those that no helper made count as `fallback`.
 * @example
 * node.judge = resolveRelation(node.judge, graph, personResolver, { root: true })
 */
export function resolveRelation(input: unknown, graph: SchemaOrgGraph, fallback?: SchemaOrgNodeDefinition, options: RelationOptions = {}): unknown {
  if (input === undefined || input === null) return input
  const nodes = toList(input)
    // `0` is what `count && node` gives, unless it is a price or a rating.
    .filter(item => item !== 0 || /^(?:price|ratingValue)$/.test(`${fallback?.shorthand}`))
    .map(item => resolveNested(item, graph, fallback, options))
  return options.array || nodes.length !== 1 ? nodes : nodes[0]
}
