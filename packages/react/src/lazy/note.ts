import { useContext, useEffect, useId, useInsertionEffect, useLayoutEffect, useMemo } from 'react'
import { readInput, recorderFor } from 'unhead/adapter'
import type { ActiveHeadEntry, HeadEntryOptions } from 'unhead/types'
import { findHead, HeadContext, type Provided } from '../context'
import type { Call } from '../entry'
import { useIsFromServer } from '../from-server'
import { isRendering } from '../internals'
import { rootOf } from '../root'
import type { Composable } from './engine'
import { importEngine } from './import-engine'

/** A call that is only `Ranked` until the engine arrives, and a whole `Call` in every recorded step. */
interface Note extends Call {
  /** The handle for the user. */
  entry: ActiveHeadEntry<unknown>
  /** What the input said if it hydrated, and the options then. */
  first: [input: unknown, options?: HeadEntryOptions]
}

/** Whether two plain copies say the same. Other objects count by identity. */
function isSame(a: unknown, b: unknown): boolean {
  return a === b || (!!b && (Array.isArray(a) || a?.constructor === Object) && Object.keys({ ...a, ...b }).every(key => isSame(a[key as never], b[key as never])))
}

/** `useEntry` with no engine: records the call, each render's input and the unmount, and asks for the engine at a change. */
export function useNote(name: Composable, input: unknown, options?: HeadEntryOptions): ActiveHeadEntry<unknown> {
  let inComponent: unknown
  let provided: Provided | undefined
  try {
    // Outside a component a hook throws, and in development it logs too.
    if (process.env.NODE_ENV === 'production' || isRendering()) {
      // The server's hook took an id, and the ids that follow depend on that.
      inComponent = useId()
      provided = useContext(HeadContext)
    }
  }
  catch {
    // No component is rendering.
  }
  const head = findHead(provided, options)
  const recorder = recorderFor(head, importEngine)
  if (!inComponent) return recorder.recordEntry(engine => engine.callOutside(name, head, input, options))

  const fromServer = useIsFromServer()
  const note = useMemo(() => {
    const served = fromServer && !recorder.engine && readInput(recorder, input)
    const note = { head, fromServer, lanes: rootOf(provided?.instance)?.pendingLanes, place: { rank: ++head.lastRank, path: [] }, first: [served, options] } as Partial<Note> as Note
    note.entry = recorder.recordEntry(engine => engine.call(name, note, provided, input, served), fromServer)
    return note
  }, [head, HeadContext])

  useLayoutEffect(() => {
    recorder.record(() => note.commit(input, options))
    if (!recorder.engine && !isSame(note.first, [readInput(recorder, input), options])) void recorder.wake()
  })
  useInsertionEffect(() => () => void recorder.record(() => note.hide()), [note])
  useEffect(() => {
    const later = recorder.record(() => note.activate())
    return () => {
      later(stop => stop())
      void recorder.wake()
    }
  }, [note])
  return note.entry
}
