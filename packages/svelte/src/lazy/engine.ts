// The chunk that a lazy head loads.
import { untrack } from 'svelte'
import { useHead, useHeadSafe, useSeoMeta } from 'unhead'
import { bindEntry, type BoundEntry, createAppHead, peekInput, type Place, type Recorder, replay } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, CreateClientHeadOptions, HeadEntryOptions } from 'unhead/types'
import { hasKitMounted, isServerRendered } from '../internals'
import { schedule } from '../schedule'
import { track } from '../track'

export { beginApp } from 'unhead/adapter'

const composables = { useHead, useHeadSafe, useSeoMeta }

/** The name of a composable that makes an entry. */
export type Composable = keyof typeof composables

/** What a composable has noted about its call. */
export interface Call {
  place?: Place
  hydrating?: boolean
  /** What the input said then. */
  first?: unknown
  /** Set here, for when the component has mounted. */
  show?: () => void
}

/** Makes a whole head of a lazy one. */
export function start(head: Recorder, lazyPlugins: CreateClientHeadOptions['plugins']): void {
  replay(head, lazyPlugins, options => createAppHead({ schedule, ...options }, document => isServerRendered(document) && !hasKitMounted(document)))
}

/** Makes the hidden entry of a call, with what its input said then, and goes on to the input itself. */
export function bind(name: Composable, head: AnyHead, call: Call, input: unknown, options?: HeadEntryOptions): ActiveHeadEntry<unknown> {
  const { place, hydrating, first = input } = call
  function push(value: unknown, entryOptions?: HeadEntryOptions): BoundEntry {
    const served = hydrating ? untrack(() => peekInput(head, value)) : undefined
    const entry = bindEntry(head, value, { ...place, ...entryOptions }, { track, hydrating, served })
    call.show = entry.show
    return entry
  }
  const entry = composables[name]({ use: head.use, push }, first as never, options) as ActiveHeadEntry<unknown>
  if (first !== input) entry.patch(input)
  return entry
}
