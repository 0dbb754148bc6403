import { createAppHead, watchBody } from 'unhead/adapter'
import type { ClientUnhead, CreateClientHeadOptions } from 'unhead/types'
import { hasKitMounted, isServerRendered } from './internals'
import { schedule } from './schedule'
import { openStores } from './stores'

export { renderDOMHead } from 'unhead/client'
export type { ClientUnhead, CreateClientHeadOptions, Unhead } from 'unhead/types'
export { UnheadContextKey } from './context'

/**
 * The head of a page in the browser. It writes all the changes of one tick in one pass.
 * @example
 * hydrate(App, { target, context: new Map([[UnheadContextKey, createHead()]]) })
 */
export function createHead(options?: CreateClientHeadOptions): ClientUnhead {
  const hasBodyChanged = watchBody(options?.document ?? globalThis.document)
  // Only a composable tells the head of its app, and an app may call none.
  const head: ClientUnhead = createAppHead({ schedule, ...options }, (document) => {
    if (isServerRendered(document)) return !hasKitMounted(document)
    return hasBodyChanged() ? false : undefined
  })
  openStores(head)
  return head
}
