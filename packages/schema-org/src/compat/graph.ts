// Unhead's functions for building a graph without a head.
import { isObject } from 'unhead/internal'
import { buildGraph, createGraph } from '../graph/build'
import { baseOf, defaultsOf, expandId, generateId } from '../graph/ids'
import { joinTypes } from '../graph/merge'
import { readData } from '../graph/read'
import { dropNulls, expandShorthand, resolveNode as resolveProperties } from '../graph/resolve'
import { toList } from '../graph/values'
import { resolveMeta as resolveParams, tidyPath } from '../head/meta'
import { SCRIPT_KEY, SCRIPT_TYPE } from '../head/nodes'
import type { MetaInput, ResolvedMeta, SchemaOrgGraph, SchemaOrgNode, SchemaOrgNodeDefinition, Thing } from '../types'

/** A graph that belongs to no head. */
interface StandaloneGraph extends SchemaOrgGraph {
  /** The nodes as they were pushed, or as `resolveGraph` finished them. */
  nodes: SchemaOrgNode[]
  /** Merges, completes and links the nodes that were pushed. They are not changed, so it can be called again. */
  resolveGraph: (meta: MetaInput) => SchemaOrgNode[]
}

function copyOf<Value>(value: Value): Value {
  return readData(value, { path: [] }) as Value
}

/** The params with the addresses of the site and the page worked out. */
export function resolveMeta(meta: MetaInput): ResolvedMeta {
  return { ...resolveParams(copyOf(meta)), path: tidyPath(meta.path ?? '/', meta.trailingSlash) }
}

/**
 * A graph without a head, for JSON-LD that you write out yourself.
 * @example
 * const graph = createSchemaOrgGraph()
 * graph.push([defineWebSite({ name: 'Tea Shop' }), defineWebPage()])
 * const nodes = graph.resolveGraph({ host: 'https://tea.example', path: '/teas' })
 */
export function createSchemaOrgGraph(): StandaloneGraph {
  const pushed: Thing[] = []
  let built = createGraph(resolveMeta({}), pushed)
  const graph: StandaloneGraph = {
    ...built,
    nodes: [],
    push: nodes => toList(nodes).forEach((node) => {
      pushed.push(node)
      graph.nodes.push(node)
    }),
    find: id => (built.find(id) ?? pushed.find(node => node?.['@id'] === id)) as never,
    resolveGraph(meta) {
      built = buildGraph([{ nodes: copyOf(pushed).filter(isObject), tagDuplicateStrategy: undefined }], resolveMeta(meta))
      const { push: _push, find: _find, ...state } = built
      return Object.assign(graph, state, { nodes: [...built.nodeIndex.values()] }).nodes
    },
  }
  return graph
}

/** A copy of one node with its defaults, the page's params and converted values, but with no generated id and no links. */
export function resolveNode<Node extends Thing>(node: Node, graph: SchemaOrgGraph, resolver?: SchemaOrgNodeDefinition): Node {
  const input = expandShorthand(copyOf(node), graph, resolver) as Thing
  const typed = { ...input, '@type': joinTypes(defaultsOf(graph, resolver)['@type'], input['@type']) }
  return dropNulls(resolveProperties(typed, graph, resolver, true)) as Node
}

/** Gives a node its full `@id`, in place. With `resolveAsRoot`, one without an id gets the primary id of its kind. */
export function resolveNodeId<Node extends Thing>(node: Node, graph: SchemaOrgGraph, resolver?: SchemaOrgNodeDefinition, resolveAsRoot?: boolean): Node {
  const primaryId = resolveAsRoot && toList(resolver?.idPrefix)[1]
  const id = node['@id'] ? expandId(graph, node, resolver) : primaryId ? baseOf(graph, resolver) + primaryId : generateId(graph, node, resolver)
  return Object.assign(node, { '@id': id })
}

/** Nodes as input for `useHead`, on a head that has the `UnheadSchemaOrg` plugin. Such input is returned as it is. */
export function normalizeSchemaOrgInput<Input>(input: Input): Input {
  return isObject(input) && input.script ? input : { script: [{ type: SCRIPT_TYPE, key: SCRIPT_KEY, nodes: input }] } as Input
}
