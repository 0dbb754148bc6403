import type { AnyHead, HeadEntryOptions } from 'unhead/types'
import { bindInBrowser } from './bind-browser'
import { bindOnServer } from './bind-server'
import { useUnhead } from './context'
import { findPlace } from './place'

/** The head as the core's composables need it, with each new entry tied to the running component. */
export function scope(options?: HeadEntryOptions): Pick<AnyHead, 'push' | 'use'> {
  const head: AnyHead = options?.head ?? useUnhead()
  const bind = head.ssr ? bindOnServer : bindInBrowser
  return { use: head.use, push: (input, entryOptions) => bind(head, input, { ...entryOptions, ...findPlace(head) }) }
}
