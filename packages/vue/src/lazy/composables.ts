// Stands in for the main entry point in a build with `lazyHead`. These composables only note a call, and leave the
// rest of the adapter to the engine's chunk.
import { readInput, recorderFor } from 'unhead/adapter'
import type { ActiveHeadEntry } from 'unhead/types'
import { onDeactivated, unref, watchEffect } from 'vue'
import { findCaller } from '../caller'
import type * as eager from '../composables'
import { injectHead } from '../install'
import type { UseHeadOptions } from '../types'
import type { Composable } from './engine'
import { importEngine } from './import-engine'

export * from '../index'

function record(name: Composable, input: unknown, options?: UseHeadOptions): ActiveHeadEntry<unknown> {
  const head = options?.head ?? injectHead()
  const recorder = recorderFor(head, importEngine)
  const caller = findCaller()
  let first: unknown
  if (!recorder.engine) {
    watchEffect((onCleanup) => {
      // A change cleans the effect up, and so does the end of the component.
      onCleanup(recorder.wake)
      const value = recorder.engine ?? readInput(recorder, input, unref)
      first ??= value
    })
    if (caller.instance) onDeactivated(recorder.wake)
  }
  return recorder.recordEntry(engine => engine.call(name, head, caller, first ?? input, input, options), caller.hydrates)
}

/** `useHead` for a lazy head. */
export const useHead: typeof eager.useHead = (input, options) => record('useHead', input, options)
/** `useSeoMeta` for a lazy head. */
export const useSeoMeta: typeof eager.useSeoMeta = (input, options) => record('useSeoMeta', input, options)
/** `useHeadSafe` for a lazy head. */
export const useHeadSafe: typeof eager.useHeadSafe = (input, options) => record('useHeadSafe', input, options)

export { useHead as useServerHead, useHeadSafe as useServerHeadSafe, useSeoMeta as useServerSeoMeta }
