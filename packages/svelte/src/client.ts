import { flushSync } from 'svelte'
import { derived, fromStore, type Readable } from 'svelte/store'
import { createBatchedHead } from 'unhead/adapter'
import type { ClientUnhead, CreateClientHeadOptions } from 'unhead/types'
import { isOwnStore } from './stores'

export { renderDOMHead } from 'unhead/client'
export type { ClientUnhead, CreateClientHeadOptions, Unhead } from 'unhead/types'
export { UnheadContextKey } from './context'

/** One subscription for each store, however often it is read. */
const states = /* @__PURE__ */ new WeakMap<object, { readonly current: unknown }>()

function readStore(store: Readable<unknown>): unknown {
  // Unlike `fromStore`, `derived` can unsubscribe from an observable.
  if (!states.has(store)) states.set(store, fromStore(derived(store, value => value)))
  return states.get(store)!.current
}

function schedule(flush: () => void): void {
  queueMicrotask(() => {
    // Svelte may not have got to this tick's state changes yet, and they belong in the same pass.
    try {
      flushSync()
    }
    finally {
      flush()
    }
  })
}

/**
 * The head of a page in the browser. It writes all the changes of one tick in one pass.
 * @example
 * hydrate(App, { target, context: new Map([[UnheadContextKey, createHead()]]) })
 */
export function createHead(options?: CreateClientHeadOptions): ClientUnhead {
  const head: ClientUnhead = createBatchedHead({ schedule, ...options })
  head.resolvedOptions.unwrap = value => isOwnStore(head, value) ? readStore(value) : value
  return head
}
