// Stands in for the main entry point in a build with `lazyHead`. These composables only note a call, and leave the
// rest of the adapter to the engine's chunk.
import { onMount } from 'svelte'
import { readInput, recorderFor } from 'unhead/adapter'
import type { ActiveHeadEntry, HeadEntryOptions } from 'unhead/types'
import { isServed, noteMount } from '../app'
import type * as eager from '../composables'
import { findContexts, useUnhead } from '../context'
import { placeOnClient } from '../place'
import { openStores } from '../stores'
import { track } from '../track'
import type { Call, Composable } from './engine'
import { importEngine } from './import-engine'

export * from '../index'

function record(name: Composable, input: unknown = {}, options?: HeadEntryOptions): ActiveHeadEntry<unknown> {
  const head = options?.head ?? useUnhead()
  const recorder = recorderFor(head, importEngine)
  // Svelte tells the order of the tree only to effects that were created with their components.
  const member = findContexts() && placeOnClient(head)
  const call: Call = { place: member?.place, hydrating: member && isServed(head) }
  let isGone: unknown
  openStores(head)
  if (!recorder.engine) {
    const read = (): unknown => readInput(recorder, input, (value: object) => typeof value === 'object' && value ? head.resolvedOptions.unwrap!(value) : value)
    recorder.record(track(read, value => 'first' in call ? recorder.wake() : call.first = value))
  }
  const entry = recorder.recordEntry(engine => engine.bind(name, head, call, input, options), call.hydrating)
  // The getters of a component that has gone may throw. Disposing of its entry still removes the server's tags.
  const show = (): unknown => recorder.record(() => (isGone && call.first !== input) || call.show!())
  if (!member) show()
  else {
    onMount(() => {
      noteMount(head, (_, hydrating) => recorder.recordMount(hydrating, engine => engine.beginApp(head, hydrating)))
      member.close()
      show()
      return () => {
        isGone = true
        entry.dispose()
      }
    })
  }
  return entry
}

/** `useHead` for a lazy head. */
export const useHead: typeof eager.useHead = (input, options) => record('useHead', input, options)
/** `useSeoMeta` for a lazy head. */
export const useSeoMeta: typeof eager.useSeoMeta = (input, options) => record('useSeoMeta', input, options)
/** `useHeadSafe` for a lazy head. */
export const useHeadSafe: typeof eager.useHeadSafe = (input, options) => record('useHeadSafe', input, options)
