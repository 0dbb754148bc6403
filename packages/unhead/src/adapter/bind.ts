import { errorAt } from '../engine/errors'
import { type Reader, snapshot } from '../engine/read'
import type { ActiveHeadEntry, AnyHead, HeadEntryOptions } from '../types/head'
import { apps } from './app'
import { isEqual } from './equal'
import { deferOverrides } from './hydration'
import { nextRank } from './rank'

/** What a framework tells the core about the component that an entry belongs to. */
export interface Owner {
  /**
   * Calls `apply(read())`, and again whenever something that `read` touched changes, until the returned function is
   * called. It must also work outside the component's set-up. Without it, the input is read once for each patch.
   */
  track?: (read: () => unknown, apply: (value: unknown) => void) => () => void
  /** Whether the component is hydrating. Leave it out where no component is running. */
  hydrating?: boolean
  /** What `peekInput` gave while the component hydrated, where other effects may run before the entry is shown. */
  served?: unknown
  /** Whether other parts of the page have yet to hydrate. Only asked for a component that is hydrating. Async values are waited for without it. */
  isHydrationPending?: () => boolean
  /** Whether a getter threw this to tell the framework to wait. It then passes through `track` unreported. */
  isSuspension?: (thrown: unknown) => boolean
}

/** Where an entry stands among the others. */
export interface Place {
  rank: number
  path: number[]
}

/** An entry that is in the head only while its component is shown. */
export interface BoundEntry extends ActiveHeadEntry<unknown> {
  show: () => void
  hide: () => void
  /** Reads the input again, unless it gave promises, whose requests that would repeat. */
  refresh: () => void
}

const FAILED = {}

/** What an input says now, if that can be told without harm. With `PromisesPlugin`, a getter may start a request. */
export function peekInput(head: AnyHead, input: unknown): unknown {
  try {
    return head.plugins.has('promises') ? undefined : snapshot(input, { path: [], unwrap: head.resolvedOptions.unwrap })
  }
  catch {
    // A getter may need what its component has yet to set up. If it throws again when shown, that is reported.
  }
}

/**
 * Ties an input to a component. It starts hidden, and keeps the rank of this call however late it is shown.
 * On the server nothing is tracked: the input is read when the head is rendered.
 */
export function bindEntry(head: AnyHead, input: unknown, options: HeadEntryOptions | undefined, owner: Owner = {}): BoundEntry {
  const ranked = { ...options, rank: options?.rank ?? nextRank(head) }
  let hydrating = !head.ssr && owner.hydrating
  let state: 'hidden' | 'shown' | 'disposed' = 'hidden'
  let entry: ActiveHeadEntry<unknown> | undefined
  let stopTracking: (() => void) | undefined
  let controller: AbortController | undefined
  let reader: Reader | undefined
  let last: unknown
  let { served } = owner

  function read(): unknown {
    // Async getters are called here, so that the framework sees what they read before their first `await`.
    controller?.abort()
    controller = head.plugins.has('promises') ? new AbortController() : undefined
    reader = { path: [], unwrap: head.resolvedOptions.unwrap, signal: controller?.signal }
    try {
      return snapshot(input, reader)
    }
    catch (cause) {
      if (owner.isSuspension?.(cause)) throw cause
      console.error(errorAt(reader.path, cause))
      return FAILED
    }
  }

  function push(value: unknown): void {
    // Only in an app whose start is known does "not hydrating" mean that the server has not rendered the entry.
    const isKnown = hydrating || (hydrating === false && apps.get(head)?.hydrating !== undefined)
    const isHydrationPending = hydrating ? owner.isHydrationPending ?? (() => false) : undefined
    if (isHydrationPending) deferOverrides(head)
    entry = head.push(last = value, isKnown ? { hydrating, isHydrationPending, ...ranked } : ranked) as ActiveHeadEntry<unknown>
    hydrating &&= false
  }

  function apply(value: unknown): void {
    if (state !== 'shown' || value === FAILED) return
    if (entry) {
      if (head.ssr || !isEqual(value, last)) entry.patch(last = value)
    }
    else if (!hydrating) push(value)
    else {
      const release = head.hold()
      push(served ?? value)
      apply(value)
      release()
    }
  }

  function start(): void {
    stopTracking?.()
    if (head.ssr) apply(input)
    else if (owner.track) stopTracking = owner.track(read, apply)
    else apply(read())
  }

  function stop(next: typeof state): void {
    // The server's tags go with a component that is removed before it is shown.
    if (hydrating && served && state !== 'disposed') push(served)
    if (state !== 'disposed') state = next
    stopTracking?.()
    controller?.abort()
    entry?.dispose()
    entry = stopTracking = controller = last = undefined
  }

  return {
    show() {
      if (state !== 'hidden') return
      state = 'shown'
      start()
    },
    hide: () => stop('hidden'),
    refresh() {
      if (state === 'shown' && !reader?.metAsync) start()
    },
    patch(next) {
      if (hydrating) served ??= head.plugins.has('promises') ? input : peekInput(head, input)
      input = next
      if (state === 'shown') start()
    },
    dispose: () => stop('disposed'),
  }
}
