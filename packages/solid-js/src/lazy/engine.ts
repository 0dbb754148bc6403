// The chunk that a lazy head loads.
import { useHead, useHeadSafe, useSeoMeta } from 'unhead'
import { type BoundEntry, createAppHead, type Recorder, replay } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, CreateClientHeadOptions, HeadEntryOptions } from 'unhead/types'
import { bindToCaller } from '../bind-browser'
import type { Caller } from '../caller'
import { isHydrationPending } from '../internals'
import { hasHydrationBegun, isServerRendered } from '../internals/call'
import { placeOf } from '../place'

export { begin } from '../bind-browser'

const composables = { useHead, useHeadSafe, useSeoMeta }

/** The name of a composable that makes an entry. */
export type Composable = keyof typeof composables

/** What a composable has noted about its call. */
export interface Call extends Caller {
  /** What the input said then. */
  first?: unknown
  /** Whether the component has been removed since. */
  isGone?: boolean
}

/** Makes a whole head of a lazy one. */
export function start(head: Recorder, lazyPlugins: CreateClientHeadOptions['plugins']): void {
  replay(head, lazyPlugins, options => createAppHead(options, document => isServerRendered(document) && (!hasHydrationBegun() || isHydrationPending())))
  // Solid 2 runs the effects that read the inputs in a microtask, and a write before it would show `init` alone.
  queueMicrotask(head.hold())
}

/** Makes the entry of a call, with what its input said then, and goes on to the input itself. */
export function bind(name: Composable, head: AnyHead, call: Call, input: unknown, options?: HeadEntryOptions): ActiveHeadEntry<unknown> {
  const { first = input, isGone } = call
  let bound: BoundEntry
  const push = (value: unknown, given?: HeadEntryOptions): BoundEntry => bound = bindToCaller(head, value, { ...given, ...placeOf(head, call) }, call)
  const entry = composables[name]({ use: head.use, push }, first as never, options) as ActiveHeadEntry<unknown>
  if (first !== input || isGone) entry.patch(input)
  // The getters of a component that has gone may throw. Disposing of its entry still removes the server's tags.
  if (!isGone) bound!.show()
  return entry
}
