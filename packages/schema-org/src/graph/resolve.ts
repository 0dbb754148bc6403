import { isObject } from 'unhead/internal'
import type { RelationOptions, SchemaOrgGraph, SchemaOrgNode, SchemaOrgNodeDefinition, Thing } from '../types'
import { defaultsOf, expandId, generateId, referTo, setDefault } from './ids'
import { joinTypes } from './merge'
import { PROPERTIES, resolverFor, UNWRAPPED } from './properties'
import { readData } from './read'
import { convertText, toList } from './values'

/**
 * What is converted in a node and in the plain objects inside it. A plain root node passes through. A `resolve`
 * function of the user's gets nested nodes as they were written, since it may complete them in its own way.
 */
type Conversion = 'nothing' | 'text' | 'all'

/** Takes out the nulls, whose only job was to keep a property from being filled. */
export function dropNulls(node: Thing): Thing {
  for (const key in node) if (node[key] === null) node[key] = undefined
  return node
}

/** Whether a value is what `count && node` gives. As a price or a rating, `0` is a value. */
function isAbsent(value: unknown, resolver: SchemaOrgNodeDefinition | undefined): boolean {
  return value === false || (value === 0 && !/^(?:price|ratingValue)$/.test(`${resolver?.shorthand}`))
}

function resolveValue(key: string, value: unknown, graph: SchemaOrgGraph, conversion: Conversion): unknown {
  if (typeof value === 'string') return conversion === 'nothing' ? value : convertText(key, value, graph.meta)
  if (Array.isArray(value)) return value.map(item => resolveValue(key, item, graph, conversion))
  // A context holds definitions, which only look like nodes.
  return isObject(value) && key !== '@context' ? resolveNested(value, graph, undefined, {}, conversion) : value
}

/** Completes the nodes of a property that the table knows. `parent` is the types of the node that has it. */
function resolveProperty(key: string, value: unknown, graph: SchemaOrgGraph, parent: string, root: boolean | undefined): unknown {
  const items: unknown[] = []
  for (const item of Array.isArray(value) && value.some(Array.isArray) ? value.flat() : toList(value)) {
    const resolver = resolverFor(key, item, parent)
    if (resolver && isAbsent(item, resolver)) continue
    items.push(resolver && (isObject(item) || resolver.shorthand) ? resolveNested(item, graph, resolver, { root }) : resolveValue(key, item, graph, 'all'))
  }
  const isNumbered = key === 'itemListElement' && /List/.test(parent)
  let position = 0
  // A pointer has no type, and must stay a pointer.
  if (isNumbered) for (const item of items as Thing[]) if (item['@type']) position = Number(item.position ??= position + 1)
  return isNumbered || key === 'comment' || (Array.isArray(value) && !(items.length === 1 && UNWRAPPED.test(key))) ? items : items[0]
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

/** A node with its properties converted and completed. Without a resolver, it is converted like the node around it. */
export function resolveNode(input: Thing, graph: SchemaOrgGraph, resolver: SchemaOrgNodeDefinition | undefined, isPrimary: boolean, conversion: Conversion = 'nothing'): Thing {
  if (resolver) conversion = resolver.isBuiltIn || !resolver.resolve ? 'all' : 'text'
  const node: Thing = { '@id': undefined, '@type': undefined }
  for (const key of Object.keys(input)) {
    const value = input[key]
    if (key[0] === '_' || value === undefined) continue
    const field = value !== null && resolver?.fields && Object.hasOwn(resolver.fields, key) && resolver.fields[key]
    if (field) {
      if (value !== false) node[key] = typeof field === 'function' ? field(value, graph) : resolveRelation(value, graph, field, { root: resolver.roots?.includes(key) })
    }
    else if (conversion === 'all' && value !== null && PROPERTIES.has(key)) {
      node[key] = resolveProperty(key, value, graph, `${input['@type'] ?? defaultsOf(graph, resolver)['@type']}`, resolver?.roots?.includes(key))
    }
    else {
      node[key] = resolveValue(key, value, graph, conversion)
    }
  }
  // schema.org has no such property: a range of prices is one of the offers.
  if (conversion === 'all' && node.aggregateOffer) {
    node.offers = node.offers ? [node.offers, node.aggregateOffer].flat() : node.aggregateOffer
    node.aggregateOffer = undefined
  }
  if (resolver) inherit(node, graph, resolver, isPrimary)
  return resolver?.resolve?.(node, graph) ?? node
}

/** The node that an item stands for: `'Sam'` is `{ name: 'Sam' }`, and a URL in place of a name is the node's `url`. */
export function expandShorthand(item: unknown, graph: SchemaOrgGraph, resolver: SchemaOrgNodeDefinition | undefined): unknown {
  const key = !isObject(item) && resolver?.shorthand
  return resolver?.cast?.(item, graph) ?? (key ? { [/^(?:name|price)$/.test(key) && /^https?:\/\/\S+$/.test(`${item}`) ? 'url' : key]: item } : item)
}

function resolveNested(item: unknown, graph: SchemaOrgGraph, fallback: SchemaOrgNodeDefinition | undefined, options: RelationOptions, conversion?: Conversion): unknown {
  const own = isObject(item) ? (item as SchemaOrgNode)._resolver : undefined
  const resolver = own ?? fallback
  if (isObject(item) && typeof item['@id'] === 'string' && Object.keys(item).length === (own ? 2 : 1)) {
    const reference = { '@id': item['@id'] }
    graph.references.push(reference)
    return reference
  }
  const input = expandShorthand(item, graph, resolver) as Thing
  if (!isObject(input)) return input
  // Where the type is only a guess from the property, a given type corrects it, and so does a root node with the same id.
  const type = own ? joinTypes(defaultsOf(graph, own)['@type'], input['@type']) : input['@type'] ?? (fallback && /#/.test(`${input['@id']}`) ? graph.find(input['@id']!)?.['@type'] : undefined)
  const node = dropNulls(resolveNode(type === input['@type'] ? input : { ...input, '@type': type }, graph, resolver, false, conversion))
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
  const nodes = toList(input).filter(item => !isAbsent(item, fallback)).map(item => resolveNested(item, graph, fallback, options))
  return options.array || nodes.length !== 1 ? nodes : nodes[0]
}
