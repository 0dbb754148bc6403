// The chunk that a lazy head loads.
import { useHead, useHeadSafe, useSeoMeta } from 'unhead'
import { createAppHead, type Recorder, replay } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, CreateClientHeadOptions, HeadEntryOptions } from 'unhead/types'
import type { Caller } from '../caller'
import { scope } from '../scope'

export { awaitApp, begin } from '../app'

const composables = { useHead, useHeadSafe, useSeoMeta }

/** The name of a composable that makes an entry. */
export type Composable = keyof typeof composables

/** Makes a whole head of a lazy one. */
export function start(head: Recorder, lazyPlugins: CreateClientHeadOptions['plugins']): void {
  replay(head, lazyPlugins, createAppHead)
}

/** Calls a composable for the component that asked, with what its input said then, and goes on to the input itself. */
export function call(name: Composable, head: AnyHead, caller: Caller, first: unknown, input: unknown, options?: HeadEntryOptions): ActiveHeadEntry<unknown> {
  const entry = composables[name](scope({ head }, caller), first as never, options) as ActiveHeadEntry<unknown>
  if (first !== input) entry.patch(input)
  return entry
}
