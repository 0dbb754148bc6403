import { onDestroy } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { nextRank } from 'unhead/adapter'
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

/** Where an entry stands among the others. */
export interface Place {
  options: { rank: number, path: number[] }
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

/** A place in the group that is being rendered. */
function join(head: AnyHead): Place & { group: Group } {
  const group = openGroups.get(head) ?? openGroup(head)
  return {
    group,
    options: { rank: group.rank, path: [] },
    close() {
      if (openGroups.get(head) !== group) return
      openGroups.delete(head)
      group.wake?.()
    },
  }
}

/** In the browser, effects that one change wakes run in the order of the tree. */
export function placeOnClient(head: AnyHead): Place {
  const place = join(head)
  let runs = 0
  const stop = track(place.group.listen, () => {
    if (!runs++) return
    // An effect that stops itself cuts Svelte's walk through the tree short.
    queueMicrotask(stop)
    place.options.path.push(nextRank(head))
    head.changed()
  })
  return place
}

/** A server destroys components from left to right, children first, so each numbers its ancestors before itself. */
export function placeOnServer(head: AnyHead, contexts: Contexts): Place {
  const place = join(head)
  const { path } = place.options
  const numberParent = contexts.get(PARENT) as (() => void) | undefined
  function number(): void {
    if (path.length) return
    numberParent?.()
    path.push(nextRank(head))
    place.close()
  }
  // `setContext` would throw after an `await`.
  contexts.set(PARENT, number)
  onDestroy(number)
  return place
}
