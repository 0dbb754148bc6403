import { createRecorder, pollForMount } from 'unhead/adapter'
import type { LazyHeadOptions, LazyUnhead } from 'unhead/lazy'
import type { ResolvableHead } from 'unhead/types'
import { hasHydrationBegun, isServerRendered } from '../internals/call'
import { importEngine } from './import-engine'

export { renderDOMHead } from 'unhead/lazy'
export type { CreateClientHeadOptions, Unhead } from 'unhead/types'
export { UnheadContext } from '../context'
export { HeadStream } from '../stream/head-stream'
export type { LazyHeadOptions, LazyUnhead }

/**
 * A head for the browser whose engine loads at idle after hydration, or at the first change.
 * @example
 * hydrate(() => <UnheadContext.Provider value={createHead()}><App /></UnheadContext.Provider>, container)
 */
export function createHead<Input = ResolvableHead>(options: LazyHeadOptions = {}): LazyUnhead<Input> {
  const head = createRecorder(options, importEngine)
  const { document } = head.resolvedOptions
  if (document) pollForMount(head, isServerRendered(document), hasHydrationBegun)
  return head as unknown as LazyUnhead<Input>
}

export { createHead as createStreamableHead }
