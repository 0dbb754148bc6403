import { getOwner, type Owner } from 'solid-js'
import { nextRank } from 'unhead/adapter'
import type { AnyHead } from 'unhead/types'
import { createScope } from './create-scope'
import { hasHydrationBegun, isAwaited, isEffect, isServerRendered, peekId } from './internals/call'

/** What can only be told about a component while it calls a composable. A lazy head needs it long after the call. */
export interface Caller {
  /** Its hydration id, on the server and while it hydrates. */
  id?: string
  rank?: number
  /** In the browser, an owner that lasts as long as the component is shown, and marks its spot among its siblings. */
  owner?: Owner
}

/** The rank of each head's server render or hydration, and of each effect of Solid 1 that has called a composable. */
const ranks = /* @__PURE__ */ new WeakMap<object, number>()
/** Each head's latest group in the browser: the components that were created in one tick, which share a rank. */
const groups = /* @__PURE__ */ new WeakMap<AnyHead, { rank: number, isOpen: boolean }>()
const begun = /* @__PURE__ */ new WeakSet<AnyHead>()

function remember(key: object, head: AnyHead, findRank: typeof nextRank): number {
  return ranks.get(key) ?? ranks.set(key, findRank(head)).get(key)!
}

function rankOfGroup(head: AnyHead): number {
  const latest = groups.get(head)
  if (latest && (latest.isOpen || isAwaited())) return latest.rank
  const group = { rank: nextRank(head), isOpen: true }
  groups.set(head, group)
  queueMicrotask(() => group.isOpen = false)
  return group.rank
}

/** The running component, whose group ranks above all earlier groups. */
export function findCaller(head: AnyHead): Caller {
  const owner = getOwner()
  const id = peekId(head.ssr)
  const caller: Caller = { id, rank: id ? remember(head, head, nextRank) : undefined }
  if (owner && !head.ssr) {
    // An effect that runs again joins no new group, and must not overtake the components created since.
    caller.rank ??= isEffect(owner) ? remember(owner, head, rankOfGroup) : rankOfGroup(head)
    createScope(() => caller.owner = getOwner()!)
  }
  return caller
}

/** Notes that a component is running in the browser, and so its app is. The first time, `begin` is told whether the app hydrates. */
export function noteApp(head: AnyHead, begin: (hydrating: boolean | undefined) => void): void {
  if (!getOwner() || begun.has(head)) return
  begun.add(head)
  begin(!!peekId(false) || (isServerRendered(head.resolvedOptions.document) && (hasHydrationBegun() || undefined)))
}
