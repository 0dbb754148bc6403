import { effect, type Injector, untracked } from '@angular/core'
import { readInput, recorderFor } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, HeadEntryOptions } from 'unhead/types'
import type { Composable } from '../application'
import { findCaller } from '../caller'
import { unwrap } from '../context'
import type { Place } from '../group'
import { importEngine } from './import-engine'

/** Notes the call of a composable, and leaves the rest of the adapter to the engine's chunk. */
export function record(head: AnyHead, owner: Injector | undefined, input: unknown, options?: HeadEntryOptions, findNode?: Place['findNode'], name: Composable = 'useHead'): ActiveHeadEntry<unknown> {
  const caller = findCaller(head, owner, findNode)
  const recorder = recorderFor(head, importEngine)
  let first: unknown
  if (!recorder.engine && caller?.injector) {
    // The first read waits for the effect: a component's inputs are not set while its constructor runs.
    untracked(() => effect((onCleanup) => {
      // A change cleans the effect up, and so does the end of the component.
      onCleanup(recorder.wake)
      const value = recorder.engine ?? readInput(recorder, input, unwrap)
      first ??= value
    }, { injector: caller.injector }))
  }
  return recorder.recordEntry(engine => engine.call(name, head, caller, first ?? input, input, options), caller?.member?.mayBeServed)
}
