import { isObject } from 'unhead/internal'
import { imageResolver } from '../nodes/image'
import type { ResolvedMeta, SchemaOrgGraph, Thing } from '../types'
import { gather, type Source } from './gather'
import { expandId, generateId, referTo, setDefault } from './ids'
import { mergeInto } from './merge'
import { dropNulls, resolveNode, resolveRelation } from './resolve'
import { each, toList, toUrl } from './values'

/** One image as a string becomes a root node. A list of strings stays one, and an object gains its type. */
function resolveImage(node: Thing, graph: SchemaOrgGraph): void {
  const { image } = node
  if (!image) return
  const type = (item: unknown): unknown => isObject(item) && !item['@type'] && item.url ? resolveRelation(item, graph, imageResolver) : item
  Object.assign(node, { image: typeof image === 'string' ? resolveRelation(image, graph, imageResolver, { root: true }) : each(image, type) })
}

/** The root nodes that the entries' nodes make, weakest entry first. It changes the nodes that it is given. */
export function buildGraph(sources: Source[], meta: ResolvedMeta): Thing[] {
  const added: Thing[] = []
  const nodeIndex = new Map<string, Thing>()
  const graph: SchemaOrgGraph = {
    meta,
    nodeIndex,
    aliases: new Map(),
    counters: new Map(),
    references: [],
    find: id => nodeIndex.get(graph.aliases.get(id) ?? id) as never,
    push: nodes => toList(nodes).forEach(node => added.push(node)),
  }
  // A node that was nested in another only fills the gaps of a root with its id.
  const settle = (): void => added.splice(0).forEach((node) => {
    const id = node['@id'] = node['@id'] ? expandId(graph, node) : generateId(graph, node)
    const root = nodeIndex.get(id)
    nodeIndex.set(id, root ? Object.assign(root, mergeInto(node, root)) : node)
  })

  const roots = gather(graph, sources).map(({ node: input, resolver, isPrimary }) => {
    const node = resolveNode(input, graph, resolver, isPrimary)
    nodeIndex.set(input['@id']!, node)
    return { node, resolver }
  })
  settle()
  for (const { node, resolver } of roots) {
    resolver?.resolveRootNode?.(node, graph)
    for (const key in resolver?.links) setDefault(node, key, referTo(graph.find(resolver.links[key]!)))
    settle()
  }
  for (const node of nodeIndex.values()) resolveImage(node, graph)
  settle()
  for (const reference of graph.references) {
    const id = reference['@id']
    reference['@id'] = graph.aliases.get(id) ?? toUrl(id, meta)
  }
  return [...nodeIndex.values()].map(dropNulls)
}
