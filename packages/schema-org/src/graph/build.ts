import { isObject } from 'unhead/internal'
import { imageResolver } from '../nodes/image'
import type { IdReference, ResolvedMeta, SchemaOrgGraph, Thing } from '../types'
import { gather, type Source } from './gather'
import { expandId, generateId, referTo, setDefault } from './ids'
import { mergeInto } from './merge'
import { dropNulls, resolveNode, resolveRelation } from './resolve'
import { each, toList, toUrl } from './values'

/** One image as a string becomes a root node. A list of strings stays one, and an object gains its type. */
function resolveImage(node: Record<string, unknown>, graph: SchemaOrgGraph): void {
  const addType = (item: unknown): unknown => isObject(item) && !item['@type'] && item.url ? resolveRelation(item, graph, imageResolver) : item
  node.image &&= typeof node.image === 'string' ? resolveRelation(node.image, graph, imageResolver, { root: true }) : each(node.image, addType)
}

/** The root nodes that the entries' nodes make, weakest entry first. It changes the nodes that it is given. */
export function buildGraph(sources: Source[], meta: ResolvedMeta): Thing[] {
  const added: Thing[] = []
  const nodeIndex = new Map<string, Thing>()
  const aliases = new Map<string, string>()
  const references: IdReference[] = []
  const graph: SchemaOrgGraph = {
    meta,
    nodeIndex,
    aliases,
    counters: new Map(),
    references,
    find: id => nodeIndex.get(aliases.get(id) ?? id) as never,
    push: nodes => toList(nodes).forEach(node => added.push(node)),
  }
  // A node that was nested in another only fills the gaps of a root with its id.
  const settle = (): void => added.splice(0).forEach((node) => {
    const id = node['@id'] = node['@id'] ? expandId(graph, node) : generateId(graph, node)
    const root = nodeIndex.get(id)
    nodeIndex.set(id, root ? Object.assign(root, mergeInto(node, root)) : node)
  })

  const roots = gather(graph, sources)
  for (const root of roots) nodeIndex.set(root.node['@id']!, root.node = resolveNode(root.node, graph, root.resolver, root.isPrimary))
  settle()
  for (const { node, resolver } of roots) {
    resolver?.resolveRootNode?.(node, graph)
    for (const key in resolver?.links) setDefault(node, key, referTo(graph.find(resolver.links[key]!)))
    settle()
  }
  for (const node of nodeIndex.values()) resolveImage(node, graph)
  settle()
  for (const reference of references) reference['@id'] = aliases.get(reference['@id']) ?? toUrl(reference['@id'], meta)
  return [...nodeIndex.values()].map(dropNulls)
}
