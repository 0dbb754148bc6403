import type { SchemaOrgGraph, SchemaOrgNode, SchemaOrgNodeDefinition } from '../types'
import { baseOf, defaultsOf, expandId, generateId, IDENTITY } from './ids'
import { IDENTIFIERS, joinTypes, mayBeSame, type Merger, nameOf } from './merge'
import { toList } from './values'

/** The nodes of one entry. */
export interface Source {
  nodes: SchemaOrgNode[]
  tagDuplicateStrategy: string | undefined
}

/** A root node, merged from all its definitions so far. */
export interface Root {
  node: SchemaOrgNode
  resolver: SchemaOrgNodeDefinition | undefined
  /** Whether the node stands for the page or the site, and so takes their title, description and the like. */
  isPrimary: boolean
  /** The entry that defined it last. */
  source: Source
}

/** The root nodes of one type. */
interface TypeIndex {
  /** The one that an unnamed definition extends. */
  first?: Root
  /** Each of the others is listed under its name, and under its name with each of its identifiers. */
  byName: Map<string, Root[]>
}

function nameKey(node: SchemaOrgNode, identifier = '', value = node[identifier]): string {
  return `${nameOf(node)}\n${identifier}\n${value || ''}`
}

function findEarlier({ first, byName }: TypeIndex, node: SchemaOrgNode, source: Source, replaces: boolean): Root | undefined {
  if (first && nameOf(first.node) === nameOf(node) && mayBeSame(first.node, node)) return first
  const identifier = IDENTIFIERS.find(key => node[key])
  const find = (value?: string): Root | undefined => byName.get(nameKey(node, identifier, value))?.find(root => mayBeSame(root.node, node))
  return find() ?? find('') ?? (first && ((replaces && first.source !== source) || mayBeSame(first.node, node)) ? first : undefined)
}

function addName({ byName }: TypeIndex, root: Root): void {
  for (const identifier of ['', ...IDENTIFIERS]) {
    const key = nameKey(root.node, identifier)
    const roots = byName.get(key)
    if (!roots) byName.set(key, [root])
    else if (roots.at(-1) !== root) roots.push(root)
  }
}

/** Whether an id is `base` with a fragment. */
function isAt(id: string, base: string): boolean {
  return !base || id.replace(/\/?(?:#.*)?$/, '') === base.replace(/\/$/, '')
}

/** Decides which definitions are the same node, merges them, and gives every node its id. */
export function collectRoots(graph: SchemaOrgGraph, sources: Source[], merger: Merger): Root[] {
  const roots: Root[] = []
  const byId = new Map<string | undefined, Root>()
  const primaries = new Map<string, Root>()
  const types = new Map<unknown, TypeIndex>()
  const site = graph.meta.host.replace(/\/?$/, '/')

  function extend(root: Root, node: SchemaOrgNode, replaces: boolean): void {
    const depthOf = (resolver?: SchemaOrgNodeDefinition): number => toList(defaultsOf(graph, resolver)['@type']).length
    // A later Organization does not undo a LocalBusiness.
    if (replaces || depthOf(node._resolver) >= depthOf(root.resolver)) root.resolver = node._resolver ?? root.resolver
    root.node = replaces ? { ...node, '@id': node['@id'] ?? root.node['@id'] } : merger.merge(root.node, node)
  }

  /** Whether an id is a primary one at another path of the site, as `/en#website` is. */
  function isVariant(id: string, primaryId: string): boolean {
    return id.startsWith(site) && id.endsWith(primaryId)
  }

  /** Whether a node with its own id can be the primary one. Another site's WebSite cannot, nor just any Person. */
  function canBePrimary(id: string, resolver: SchemaOrgNodeDefinition): boolean {
    const [scope, primaryId] = resolver.idPrefix as readonly [string, string]
    const base = baseOf(graph, resolver)
    if (isAt(id, base)) return primaryId !== IDENTITY || id.endsWith(IDENTITY)
    if (scope !== 'host' || !isVariant(id, primaryId)) return primaryId !== IDENTITY && !resolver.single
    // `/en#website` and `/fr#website` are two sites.
    return isAt(primaries.get(primaryId)?.node['@id'] ?? base, base)
  }

  function add(input: SchemaOrgNode, source: Source): void {
    const resolver = input._resolver
    const node: SchemaOrgNode = resolver?.cast ? { ...resolver.cast(input, graph), _resolver: resolver } : input
    const type = defaultsOf(graph, resolver)['@type']
    node['@type'] = joinTypes(type, node['@type'])
    const id = node['@id'] &&= expandId(graph, node, resolver)
    const replaces = (node._dedupeStrategy ?? source.tagDuplicateStrategy) === 'replace'
    const primaryId = toList(resolver?.idPrefix)[1]
    const base = baseOf(graph, resolver)
    const kind = toList(type)[0] ?? resolver
    const index: TypeIndex = types.get(kind) ?? { byName: new Map() }
    types.set(kind, index)

    const isCandidate = !!primaryId && (!id || canBePrimary(id, resolver!))
    const becomesPrimary = isCandidate && !primaries.has(primaryId)
    let root = byId.get(id)
    if (isCandidate && resolver!.single) root ??= primaries.get(primaryId)
    else if (isCandidate && !id) root = findEarlier(index, node, source, replaces)
    // A node of another kind, such as a plain object, may have the primary id already.
    if (becomesPrimary && !id) root ??= byId.get(base + primaryId)

    if (root) extend(root, node, replaces)
    else roots.push(root = { node, resolver, source, isPrimary: !primaryId && !index.first })
    root.source = source

    // Lets later definitions find the node.
    if (becomesPrimary) {
      primaries.set(primaryId, index.first = root)
      byId.set(root.node['@id'] ??= base + primaryId, root)
    }
    if (id) byId.set(id, root)
    if (isCandidate || !primaryId) index.first ??= root
    if (primaryId && root !== index.first && nameOf(node)) addName(index, root)
  }

  for (const source of sources) for (const node of source.nodes) add(node, source)
  merger.finish()
  for (const root of roots) {
    const primaryId = toList(root.resolver?.idPrefix)[1]
    // A WebPage with the id of another path is this page only if no other is.
    if (primaryId && !primaries.has(primaryId) && isVariant(root.node['@id'] ?? '', primaryId)) primaries.set(primaryId, root)
  }
  for (const root of primaries.values()) root.isPrimary = true
  graph.aliases.forEach((id, given) => graph.aliases.set(given, byId.get(id)?.node['@id'] ?? id))
  // This also reserves the given ids, so that no generated one takes them.
  for (const [id, { node }] of [...byId, ...primaries]) graph.aliases.set(id!, node['@id']!)
  for (const { node, resolver } of roots) graph.nodeIndex.set(node['@id'] ??= generateId(graph, node, resolver), node)
  return roots
}
