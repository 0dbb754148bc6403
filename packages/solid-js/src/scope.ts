import { DEV } from 'solid-js'
import { startedInDevelopment } from 'unhead/adapter'
import type { AnyHead, HeadEntryOptions } from 'unhead/types'
import { bindInBrowser } from './bind-browser'
import { bindOnServer } from './bind-server'
import { findCaller } from './caller'
import { useUnhead } from './context'
import { checkInternals, componentName } from './internals'
import { placeOf } from './place'

/** The head as the core's composables need it, with each new entry tied to the running component. */
export function scope(options?: HeadEntryOptions): Pick<AnyHead, 'push' | 'use'> {
  const head: AnyHead = options?.head ?? useUnhead()
  const bind = head.ssr ? bindOnServer : bindInBrowser
  if (!head.ssr && process.env.NODE_ENV !== 'production') checkInternals()
  const name = startedInDevelopment && process.env.NODE_ENV !== 'production' ? DEV && componentName() : undefined
  const caller = findCaller(head)
  return { use: head.use, push: (input, entryOptions) => bind(head, input, { name, ...entryOptions, ...placeOf(head, caller) }, caller) }
}
