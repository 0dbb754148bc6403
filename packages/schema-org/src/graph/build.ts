import { isObject } from 'unhead/internal'
import type { ResolvedMeta, SchemaOrgGraph, Thing } from '../types'
import { expandId, generateId, referTo, setDefault } from './ids'
import { createMerger } from './merge'
import { resolverOf } from './properties'
import { dropNulls, resolveNode, resolveRelation } from './resolve'
import { collectRoots, type Source } from './roots'
import { toUrl } from './urls'
import { each, toList } from './values'

/** One image as a string becomes a root node. A list of strings stays one, and an object gains its type. */
function resolveImage(node: Record<string, unknown>, graph: SchemaOrgGraph): void {
  const imageResolver = resolverOf('ImageObject')
  const addType = (item: unknown): unknown => isObject(item) && !item['@type'] && item.url ? resolveRelation(item, graph, imageResolver) : item
  node.image &&= typeof node.image === 'string' ? resolveRelation(node.image, graph, imageResolver, { root: true }) : each(node.image, addType)
}

/** A graph with no nodes. What resolvers push to it goes into `pushed`. */
export function createGraph(meta: ResolvedMeta, pushed: Thing[]): SchemaOrgGraph {
  const nodeIndex = new Map<string, Thing>()
  const aliases = new Map<string, string>()
  return {
    meta,
    nodeIndex,
    aliases,
    counters: new Map(),
    references: [],
    definitions: [],
    find: id => nodeIndex.get(aliases.get(id) ?? id) as never,
    push: nodes => toList(nodes).forEach(node => pushed.push(node)),
  }
}

/** The graph that the entries' nodes make, weakest entry first. It changes the nodes that it is given. */
export function buildGraph(sources: Source[], meta: ResolvedMeta): SchemaOrgGraph {
  const pushed: Thing[] = []
  const graph = createGraph(meta, pushed)
  const { nodeIndex, aliases, references } = graph
  const merger = createMerger(meta)
  for (const { nodes } of sources) for (const node of nodes) graph.definitions.push(node)

  /** A node that was nested in another only fills the gaps of a root with its id. */
  function addPushedNodes(): void {
    if (!pushed.length) return
    for (const node of pushed.splice(0)) {
      const id = node['@id'] = node['@id'] ? expandId(graph, node) : generateId(graph, node)
      const root = nodeIndex.get(id)
      nodeIndex.set(id, root ? merger.merge(root, node, true) : node)
    }
    merger.finish()
  }

  const roots = collectRoots(graph, sources, merger)
  for (const root of roots) nodeIndex.set(root.node['@id']!, root.node = resolveNode(root.node, graph, root.resolver, root.isPrimary))
  addPushedNodes()
  for (const { node, resolver } of roots) {
    resolver?.resolveRootNode?.(node, graph)
    for (const key in resolver?.links) setDefault(node, key, referTo(graph.find(resolver.links[key]!)))
    addPushedNodes()
  }
  for (const node of nodeIndex.values()) resolveImage(node, graph)
  addPushedNodes()
  for (const reference of references) reference['@id'] = aliases.get(reference['@id']) ?? toUrl(reference['@id'], meta)
  nodeIndex.forEach(dropNulls)
  return graph
}
