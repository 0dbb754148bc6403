import type { SchemaOrgGraph, SchemaOrgNode, SchemaOrgNodeDefinition } from '../types'
import { baseOf, defaultsOf, expandId, generateId, IDENTITY } from './ids'
import { joinTypes, mayBeSame, mergeInto, nameOf } from './merge'
import { toList } from './values'

/** The nodes of one entry. */
export interface Source {
  nodes: SchemaOrgNode[]
  replaces: boolean
}

/** All the definitions of one root node so far. */
export interface Draft {
  node: SchemaOrgNode
  resolver: SchemaOrgNodeDefinition | undefined
  /** Whether the node stands for the page or the site, and so takes their title, description and the like. */
  isPrimary: boolean
  /** The entry that defined it last. */
  source: Source
}

/** The drafts of one type: the first is the one that an unnamed definition extends. */
interface Family {
  first?: Draft
  byName: Map<unknown, Draft[]>
}

function isBelow(id: string, base: string): boolean {
  return !base || id.replace(/\/?(?:#.*)?$/, '') === base.replace(/\/$/, '')
}

/** Whether a node with its own id can be the primary one. Another site's WebSite cannot, nor just any Person. */
function mayLead(id: string, base: string, { single }: SchemaOrgNodeDefinition, primaryId: string): boolean {
  return primaryId === IDENTITY ? id.endsWith(IDENTITY) && isBelow(id, base) : !single || isBelow(id, base)
}

function findEarlier({ first, byName }: Family, node: SchemaOrgNode, source: Source, replaces: boolean): Draft | undefined {
  const namesake = byName.get(nameOf(node))?.find(draft => mayBeSame(draft.node, node))
  return namesake ?? (first && ((replaces && first.source !== source) || mayBeSame(first.node, node)) ? first : undefined)
}

function extend(graph: SchemaOrgGraph, draft: Draft, node: SchemaOrgNode, replaces: boolean): void {
  const depthOf = (resolver?: SchemaOrgNodeDefinition): number => toList(defaultsOf(graph, resolver)['@type']).length
  // A later Organization does not undo a LocalBusiness.
  if (replaces || depthOf(node._resolver) >= depthOf(draft.resolver)) draft.resolver = node._resolver ?? draft.resolver
  draft.node = replaces ? { ...node, '@id': node['@id'] ?? draft.node['@id'] } : mergeInto(draft.node, node)
}

/** Decides which definitions are the same node, merges them, and gives every node its id. */
export function gather(graph: SchemaOrgGraph, sources: Source[]): Draft[] {
  const drafts: Draft[] = []
  const byId = new Map<string | undefined, Draft>()
  const primaries = new Map<string, Draft>()
  const families = new Map<unknown, Family>()

  function add(input: SchemaOrgNode, source: Source): void {
    const resolver = input._resolver
    const node: SchemaOrgNode = resolver?.cast ? { ...resolver.cast(input, graph), _resolver: resolver } : input
    const type = defaultsOf(graph, resolver)['@type']
    node['@type'] = joinTypes(type, node['@type'])
    const id = node['@id'] &&= expandId(graph, node, resolver)
    const replaces = (node._dedupeStrategy ?? (source.replaces && 'replace')) === 'replace'
    const primaryId = toList(resolver?.idPrefix)[1]
    const base = baseOf(graph, resolver)
    const kind = toList(type)[0] ?? resolver
    let family = families.get(kind)
    if (!family) families.set(kind, family = { byName: new Map() })

    const canLead = !!primaryId && (!id || mayLead(id, base, resolver!, primaryId))
    let draft = byId.get(id)
    if (canLead) draft ??= resolver!.single ? primaries.get(primaryId) : id ? undefined : findEarlier(family, node, source, replaces)
    if (canLead && !id && !primaries.has(primaryId)) draft ??= byId.get(base + primaryId)
    if (draft) extend(graph, draft, node, replaces)
    else drafts.push(draft = { node, resolver, source, isPrimary: !primaryId && !family.first })
    draft.source = source
    if (canLead && !primaries.has(primaryId)) {
      primaries.set(primaryId, family.first = draft)
      draft.isPrimary = true
      byId.set(draft.node['@id'] ??= base + primaryId, draft)
    }
    if (id) byId.set(id, draft)
    if (canLead || !primaryId) family.first ??= draft
    const name = primaryId && nameOf(node)
    if (name && !family.byName.get(name)?.push(draft)) family.byName.set(name, [draft])
  }

  for (const source of sources) for (const node of source.nodes) add(node, source)
  graph.aliases.forEach((id, given) => graph.aliases.set(given, byId.get(id)?.node['@id'] ?? id))
  byId.forEach(({ node }, id) => id !== node['@id'] && graph.aliases.set(id!, node['@id']!))
  primaries.forEach(({ node }, id) => graph.aliases.set(id, node['@id']!))
  // Given ids are reserved first, so that no generated one takes them.
  for (const { node } of byId.values()) graph.nodeIndex.set(node['@id']!, node)
  for (const { node, resolver } of drafts) node['@id'] ??= generateId(graph, node, resolver)
  graph.nodeIndex.clear()
  for (const { node } of drafts) graph.nodeIndex.set(node['@id']!, node)
  return drafts
}
