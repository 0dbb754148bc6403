import { getOwner } from 'solid-js'
import { nextRank } from 'unhead/adapter'
import type { AnyHead, HeadEntryOptions } from 'unhead/types'
import { findPath, isAwaited, isEffect, peekId } from './internals'
import { createScope } from './reactivity'

type Place = Pick<HeadEntryOptions, 'rank' | 'path'>

/** The rank of each head's server render or hydration, and of each effect of Solid 1 that has called a composable. */
const ranks = new WeakMap<object, number>()
/** Each head's latest group in the browser: the components that were created in one tick, which share a rank. */
const groups = new WeakMap<AnyHead, { rank: number, isOpen: boolean }>()

function remember(key: object, findRank: () => number): number {
  if (!ranks.has(key)) ranks.set(key, findRank())
  return ranks.get(key)!
}

function rankOfGroup(head: AnyHead): number {
  const latest = groups.get(head)
  if (latest && (latest.isOpen || isAwaited())) return latest.rank
  const group = { rank: nextRank(head), isOpen: true }
  groups.set(head, group)
  queueMicrotask(() => group.isOpen = false)
  return group.rank
}

/** Hydration ids spell out the tree, so the server and a hydrating browser agree however their awaits finish. */
function placeOfId(head: AnyHead, id: string): Place {
  // Solid 2 starts a number of several digits with a capital, which must come after the single digits `a` to `z`.
  const path = Array.from(id, digit => digit.charCodeAt(0) + (/[A-Z]/.test(digit) ? 100 : 0))
  return { rank: remember(head, () => nextRank(head)), path }
}

/** Where the running component's entry stands: in tree order within its group, and after all earlier groups. */
export function findPlace(head: AnyHead): Place {
  const owner = getOwner()
  const id = peekId(head.ssr)
  if (id) return placeOfId(head, id)
  if (!owner || head.ssr) return {}
  // An effect that runs again joins no new group, and must not overtake the components created since.
  const place: Place = { rank: isEffect(owner) ? remember(owner, () => rankOfGroup(head)) : rankOfGroup(head) }
  // Components have no owner of their own, so a new one marks the spot among their siblings.
  createScope(() => place.path = findPath())
  return place
}
