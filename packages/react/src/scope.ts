import { useContext } from 'react'
import { bindEntry, startedInDevelopment } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, HeadEntryOptions } from 'unhead/types'
import { findHead, HeadContext } from './context'
import { useEntry } from './entry'
import { componentName, isRendering } from './internals'

/** A head as the core's composables see it. */
export interface Scope extends Pick<AnyHead, 'push' | 'use'> {
  head: AnyHead
  /** Whether a component is rendering, so that hooks may be called. */
  inComponent: boolean
}

/** Finds the head, and ties what is pushed to the calling component. With `{ head }` there need not be one. */
export function useScope(options?: HeadEntryOptions): Scope {
  const inComponent = isRendering()
  const provided = inComponent ? useContext(HeadContext) : undefined
  const head = findHead(provided, options)

  function push(input: unknown, settings?: HeadEntryOptions): ActiveHeadEntry<unknown> {
    if (startedInDevelopment && process.env.NODE_ENV !== 'production' && inComponent) settings = { name: componentName(), ...settings }
    if (inComponent) return useEntry(head, provided?.head === head ? provided : undefined, input, settings)
    const entry = bindEntry(head, input, settings)
    entry.show()
    return entry
  }
  return { head, inComponent, use: head.use, push }
}
