import type { SchemaOrgGraph, SchemaOrgNode, SchemaOrgNodeDefinition } from '../types'
import { baseOf, defaultsOf, expandId, generateId, IDENTITY } from './ids'
import { joinTypes, mayBeSame, mergeInto, nameOf } from './merge'
import { toList } from './values'

/** The nodes of one entry. */
export interface Source {
  nodes: SchemaOrgNode[]
  tagDuplicateStrategy: string | undefined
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

/** Whether a node with its own id can be the primary one. Another site's WebSite cannot, nor just any Person. */
function mayLead(id: string, base: string, { single }: SchemaOrgNodeDefinition, primaryId: string): boolean {
  const isAtBase = !base || id.replace(/\/?(?:#.*)?$/, '') === base.replace(/\/$/, '')
  return primaryId === IDENTITY ? isAtBase && id.endsWith(IDENTITY) : isAtBase || !single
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
    const replaces = (node._dedupeStrategy ?? source.tagDuplicateStrategy) === 'replace'
    const primaryId = toList(resolver?.idPrefix)[1]
    const base = baseOf(graph, resolver)
    const kind = toList(type)[0] ?? resolver
    const family: Family = families.get(kind) ?? { byName: new Map() }
    families.set(kind, family)

    const canLead = !!primaryId && (!id || mayLead(id, base, resolver!, primaryId))
    const leads = canLead && !primaries.has(primaryId)
    let draft = byId.get(id)
    if (canLead && resolver!.single) draft ??= primaries.get(primaryId)
    else if (canLead && !id) draft = findEarlier(family, node, source, replaces)
    // A node of another kind, such as a plain object, may have the primary id already.
    if (leads && !id) draft ??= byId.get(base + primaryId)

    if (draft) extend(graph, draft, node, replaces)
    else drafts.push(draft = { node, resolver, source, isPrimary: !primaryId && !family.first })
    draft.source = source

    // Lets later definitions find the draft.
    if (leads) {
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
  // This also reserves the given ids, so that no generated one takes them.
  for (const [id, { node }] of [...byId, ...primaries]) graph.aliases.set(id!, node['@id']!)
  for (const { node, resolver } of drafts) graph.nodeIndex.set(node['@id'] ??= generateId(graph, node, resolver), node)
  return drafts
}
