import { isObject } from 'unhead/internal'
import type { ResolvedMeta, SchemaOrgNode, Thing } from '../types'
import { joinTrails } from './trail'
import { toList } from './values'

/** Two nodes that disagree on one of these are two things, even under one name. */
export const IDENTIFIERS = ['sku', 'gtin', 'isbn', 'startDate']

/** What a node is called. */
export function nameOf(node: Thing): unknown {
  return node.name ?? node.headline ?? node.title
}

function differ(a: unknown, b: unknown): boolean {
  return !!a && !!b && a !== b && JSON.stringify(a) !== JSON.stringify(b)
}

/** Whether nothing says that two nodes describe different things. */
export function mayBeSame(a: Thing, b: Thing): boolean {
  return !differ(nameOf(a), nameOf(b)) && !IDENTIFIERS.some(key => differ(a[key], b[key]))
}

/** The types of both, without repeats; a single one as a string. */
export function joinTypes(first: Thing['@type'], second: Thing['@type']): Thing['@type'] {
  if (!first || !second) return first || second
  const types = [...new Set([...toList(first), ...toList(second)])]
  return types.length > 1 ? types : types[0]
}

/** The items of all lists, less those that an earlier list has. */
function joinLists(lists: unknown[][]): unknown[] {
  const known = new Set<string>()
  return lists.flatMap((list) => {
    const fresh = list.filter(item => !known.has(JSON.stringify(item)))
    for (const item of fresh) known.add(JSON.stringify(item))
    return fresh
  })
}

/** Merges definitions of nodes. Lists are joined once, at the end, so that many small additions take linear time. */
export interface Merger {
  /** Adds `later` to `earlier`, which is changed. Its values win, unless it only fills gaps. */
  merge: (earlier: SchemaOrgNode, later: SchemaOrgNode, onlyFills?: boolean) => SchemaOrgNode
  /** Joins the lists, which until then hold only the items of their first definition. */
  finish: () => void
}

/** A merger for the nodes of one page. */
export function createMerger(meta: ResolvedMeta): Merger {
  const pending = new Map<unknown[], { key: string, lists: unknown[][] }>()

  function mergeValues(key: string, earlier: unknown, later: unknown, onlyFills?: boolean): unknown {
    if (key === '@type') return joinTypes(earlier as string, later as string)
    const winner = onlyFills && earlier !== undefined ? earlier : later
    if (later === null || !isObject(earlier) || key === '_resolver') return winner
    if (Array.isArray(earlier)) {
      if (pending.get(earlier)?.lists.push(toList(later))) return earlier
      const joined: unknown[] = [...earlier]
      pending.set(joined, { key, lists: [earlier, toList(later)] })
      return joined
    }
    const isExtension = isObject(later) && !Array.isArray(later) && earlier['@id'] === later['@id']
      && mayBeSame(earlier, later) && !['@type', '_resolver', 'url'].some(name => differ(earlier[name], later[name]))
    return isExtension ? merge(earlier, later, onlyFills) : winner
  }

  function merge(earlier: SchemaOrgNode, later: SchemaOrgNode, onlyFills?: boolean): SchemaOrgNode {
    for (const key of Object.keys(later)) if (later[key] !== undefined) earlier[key] = mergeValues(key, earlier[key], later[key], onlyFills)
    return earlier
  }

  function finish(): void {
    for (const [joined, { key, lists }] of pending) {
      joined.length = 0
      for (const item of key === 'itemListElement' ? joinTrails(lists, meta) : joinLists(lists)) joined.push(item)
      pending.delete(joined)
    }
  }

  return { merge, finish }
}
