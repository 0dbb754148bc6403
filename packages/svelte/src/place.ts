import { onDestroy } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { nextRank, type Place } from 'unhead/adapter'
import type { AnyHead } from 'unhead/types'
import type { Contexts } from './context'
import { track } from './track'

// Svelte creates and mounts components as their awaits finish, and does not say where they are in the tree. So the
// components of one render share a rank, and are numbered when something visits them all in the order of the tree.

/** The components that are rendered together. */
interface Group {
  rank: number
  /** Makes the running effect run again when the group closes. */
  listen: () => void
  wake?: () => void
}

/** An entry's part in a group. */
export interface Member {
  place: Place
  /** Ends the group: components that come later rank above it. */
  close: () => void
}

const PARENT = {}
const openGroups = /* @__PURE__ */ new WeakMap<AnyHead, Group>()

function openGroup(head: AnyHead): Group {
  const group: Group = { rank: nextRank(head), listen: createSubscriber(wake => void (group.wake = wake)) }
  openGroups.set(head, group)
  return group
}

/** A new member of the group that is being rendered. */
function join(head: AnyHead): Member & { group: Group } {
  const group = openGroups.get(head) ?? openGroup(head)
  return {
    group,
    place: { rank: group.rank, path: [] },
    close() {
      if (openGroups.get(head) !== group) return
      openGroups.delete(head)
      group.wake?.()
    },
  }
}

/** In the browser, effects that one change wakes run in the order of the tree. */
export function placeOnClient(head: AnyHead): Member {
  const member = join(head)
  let runs = 0
  const stop = track(member.group.listen, () => {
    if (!runs++) return
    // An effect that stops itself cuts Svelte's walk through the tree short.
    queueMicrotask(stop)
    member.place.path.push(nextRank(head))
    head.changed()
  })
  return member
}

/** A server destroys components from left to right, children first, so each numbers its ancestors before itself. */
export function placeOnServer(head: AnyHead, contexts: Contexts): Member {
  const member = join(head)
  const { path } = member.place
  const numberParent = contexts.get(PARENT) as (() => void) | undefined
  function number(): void {
    if (path.length) return
    numberParent?.()
    path.push(nextRank(head))
    member.close()
  }
  // `setContext` would throw after an `await`.
  contexts.set(PARENT, number)
  onDestroy(number)
  return member
}
