import { nextRank } from 'unhead/adapter'
import type { AnyHead } from 'unhead/types'

/** An entry's place in a group: the element that it belongs to, and its `path` option, which `arrange` rewrites. */
export interface Place {
  node: Node
  path: [number]
  /** Gives the element of an entry that is made before it, such as a route's. */
  findNode?: () => Node | null | undefined
}

/** The entries that were created in one render, or while the application started. They share a rank. */
export interface Group {
  rank: number
  places: Set<Place>
  last?: Node
}

/** An empty group that beats every entry so far. */
export function createGroup(head: AnyHead): Group {
  return { rank: nextRank(head), places: new Set() }
}
