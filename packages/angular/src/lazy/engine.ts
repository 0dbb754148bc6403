// The chunk that a lazy head loads.
import { useHead, useHeadSafe, useSeoMeta } from 'unhead'
import { createAppHead, expectApp, type Recorder, replay } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, CreateClientHeadOptions, HeadEntryOptions } from 'unhead/types'
import type { Composable } from '../application'
import type { Caller } from '../caller'
import { unwrap } from '../context'
import { isDestroyed } from '../destroyed'
import { bindToCaller } from '../scope'

export { arrange } from '../arrange'
export { begin } from '../scope'

const composables = { useHead, useHeadSafe, useSeoMeta }

/** Makes a whole head of a lazy one. */
export function start(head: Recorder, lazyPlugins: CreateClientHeadOptions['plugins']): void {
  expectApp(head)
  replay(head, lazyPlugins, options => createAppHead({ ...options, unwrap }))
}

/** Calls a composable for the component that asked, with what its input said then, and goes on to the input itself. */
export function call(name: Composable, head: AnyHead, caller: Caller | undefined, first: unknown, input: unknown, options?: HeadEntryOptions): ActiveHeadEntry<unknown> {
  if (!caller) return { patch() {}, dispose() {} }
  let bound: ReturnType<typeof bindToCaller>
  const push = (value: unknown, given?: HeadEntryOptions): ActiveHeadEntry<unknown> => bound = bindToCaller(head, caller, value, given)
  head.resolvedOptions.unwrap ??= unwrap
  const entry = composables[name]({ use: head.use, push }, first as never, options) as ActiveHeadEntry<unknown>
  if (first !== input || isDestroyed(caller.lifetime)) entry.patch(input)
  bound!.show()
  return entry
}
