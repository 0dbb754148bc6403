import { derived, fromStore, type Readable } from 'svelte/store'
import type { AnyHead } from 'unhead/types'

/** Whether the adapter has to open the value. `PromisesPlugin` does more: it waits for a first value and reports errors. */
export function isOwnStore(head: AnyHead, value: object): value is Readable<unknown> {
  return 'subscribe' in value && typeof value.subscribe === 'function' && !head.plugins.has('promises')
}

/** One subscription for each store, however often it is read. */
const states = /* @__PURE__ */ new WeakMap<object, { readonly current: unknown }>()

function readStore(store: Readable<unknown>): unknown {
  // Unlike `fromStore`, `derived` can unsubscribe from an observable.
  if (!states.has(store)) states.set(store, fromStore(derived(store, value => value)))
  return states.get(store)!.current
}

/** Has a head read stores as their values, unless it has its own way. */
export function openStores(head: AnyHead): void {
  head.resolvedOptions.unwrap ??= value => isOwnStore(head, value) ? readStore(value) : value
}
