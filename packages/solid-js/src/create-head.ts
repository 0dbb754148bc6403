import { createAppHead, watchBody } from 'unhead/adapter'
import type { ClientUnhead, CreateClientHeadOptions, ResolvableHead } from 'unhead/types'
import { isHydrationPending } from './internals'
import { hasHydrationBegun, isServerRendered } from './internals/call'

/**
 * The head of a page in the browser. It writes all the changes of one tick in one pass.
 * @example
 * render(() => <UnheadContext.Provider value={createHead()}><App /></UnheadContext.Provider>, container)
 */
export function createHead<Input = ResolvableHead>(options?: CreateClientHeadOptions): ClientUnhead<Input> {
  const hasBodyChanged = watchBody(options?.document ?? globalThis.document)
  // Only a composable tells the head of its app, and an app may call none.
  return createAppHead(options, (document) => {
    if (isServerRendered(document)) return !hasHydrationBegun() || isHydrationPending()
    return hasBodyChanged() ? false : undefined
  })
}
