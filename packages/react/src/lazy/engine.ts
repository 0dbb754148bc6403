// The chunk that a lazy head loads.
import { useHead, useHeadSafe, useSeoMeta } from 'unhead'
import { bindEntry, expectApp, type Recorder, replay } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, CreateClientHeadOptions, HeadEntryOptions } from 'unhead/types'
import type { Provided } from '../context'
import { createHead } from '../create-head'
import { createCall } from '../entry'
import { placeCalls, type Ranked, watchDocument } from '../internals'
import { begin } from '../provider'

const composables = { useHead, useHeadSafe, useSeoMeta }

/** The name of a composable that makes an entry. */
export type Composable = keyof typeof composables

type Push = (input: unknown, options?: HeadEntryOptions) => ActiveHeadEntry<unknown>

/** Makes a whole head of a lazy one. */
export function start(head: Recorder, lazyPlugins: CreateClientHeadOptions['plugins']): void {
  replay(head, lazyPlugins, createHead)
}

/** Does what the ordinary provider does when it mounts. */
export function mount(provided: Provided, fromServer: boolean): void {
  begin(provided, fromServer)
  watchDocument(provided)
}

/** Runs one of the core's composables, which hands `push` its form of the input and the options. */
function compose(name: Composable, { use }: AnyHead, push: Push, input: unknown, options?: HeadEntryOptions): ActiveHeadEntry<unknown> {
  return composables[name]({ use, push }, input as never, options) as ActiveHeadEntry<unknown>
}

/** Calls a composable for code outside any component. */
export function callOutside(name: Composable, head: AnyHead, input: unknown, options?: HeadEntryOptions): ActiveHeadEntry<unknown> {
  return compose(name, head, (composed, settings) => {
    const entry = bindEntry(head, composed, settings)
    entry.show()
    return entry
  }, input, options)
}

/** Makes a whole call of one that a component has noted, in place. `served` is what its input said if it hydrated. */
export function call(name: Composable, noted: Ranked, provided: Provided | undefined, input: unknown, served: unknown): ActiveHeadEntry<unknown> {
  const { head, fromServer = false } = noted
  const own = provided?.head === head ? provided : undefined
  if (own) expectApp(head)
  const read = (given: unknown, options?: HeadEntryOptions): Parameters<Push> => {
    let pushed!: Parameters<Push>
    compose(name, head, (...parameters) => (pushed = parameters) as never, given, options)
    return pushed
  }
  const whole = createCall(noted, own, read(input)[0], fromServer, read(served || input)[0])
  const { commit, handle } = whole
  whole.commit = (next, options) => {
    // The component may have left the tree since, which is no reason for a warning.
    if (own && !whole.isPlaced) placeCalls(own)
    whole.isPlaced = true
    commit(...read(next, options))
  }
  return compose(name, head, () => handle, input)
}
