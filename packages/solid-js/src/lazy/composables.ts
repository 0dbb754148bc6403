// Stands in for the main entry point in a build with `lazyHead`. These composables only note a call, and leave the
// rest of the adapter to the engine's chunk.
import { createReaction, onCleanup, runWithOwner } from 'solid-js'
import { readInput, recorderFor } from 'unhead/adapter'
import type { ActiveHeadEntry, HeadEntryOptions } from 'unhead/types'
import { findCaller, noteApp } from '../caller'
import type * as eager from '../composables'
import { useUnhead } from '../context'
import type { Call, Composable } from './engine'
import { importEngine } from './import-engine'

export * from '../index'

function record(name: Composable, input: unknown, options?: HeadEntryOptions): ActiveHeadEntry<unknown> {
  const head = options?.head ?? useUnhead()
  const recorder = recorderFor(head, importEngine)
  const call: Call = findCaller(head)
  noteApp(head, hydrating => recorder.recordMount(hydrating, engine => engine.begin(head, hydrating)))
  const entry = recorder.recordEntry(engine => engine.bind(name, head, call, input, options), call.id)

  /** Unlike an effect, a reaction reads at once, and makes no boundary wait. */
  function watch(): void {
    if (recorder.engine) return
    createReaction(() => {
      void recorder.wake()
      runWithOwner(call.owner ?? null, watch)
    })(() => {
      const value = readInput(recorder, input)
      call.first ??= value
    })
  }

  runWithOwner(call.owner ?? null, () => {
    watch()
    if (!call.owner) return
    onCleanup(() => {
      call.isGone = true
      entry.dispose()
    })
  })
  return entry
}

/** `useHead` for a lazy head. */
export const useHead: typeof eager.useHead = (input, options) => record('useHead', input, options)
/** `useSeoMeta` for a lazy head. */
export const useSeoMeta: typeof eager.useSeoMeta = (input, options) => record('useSeoMeta', input, options)
/** `useHeadSafe` for a lazy head. */
export const useHeadSafe: typeof eager.useHeadSafe = (input, options) => record('useHeadSafe', input, options)
