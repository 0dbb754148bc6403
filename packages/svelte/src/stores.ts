import type { Readable } from 'svelte/store'
import type { AnyHead } from 'unhead/types'

/** Whether the adapter has to open the value. `PromisesPlugin` does more: it waits for a first value and reports errors. */
export function isOwnStore(head: AnyHead, value: object): value is Readable<unknown> {
  return 'subscribe' in value && typeof value.subscribe === 'function' && !head.plugins.has('promises')
}
