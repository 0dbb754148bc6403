import { createRecorder, pollForMount } from 'unhead/adapter'
import type { LazyHeadOptions, LazyUnhead } from 'unhead/lazy'
import { hasKitMounted, isServerRendered } from '../internals'
import { openStores } from '../stores'
import { importEngine } from './import-engine'

export { renderDOMHead } from 'unhead/lazy'
export type { ClientUnhead, CreateClientHeadOptions, Unhead } from 'unhead/types'
export { UnheadContextKey } from '../context'
export { HeadStream } from '../stream/head-stream'
export type { LazyHeadOptions, LazyUnhead }

/**
 * A head for the browser whose engine loads at idle after hydration, or at the first change.
 * @example
 * hydrate(App, { target, context: new Map([[UnheadContextKey, createHead()]]) })
 */
export function createHead(options: LazyHeadOptions = {}): LazyUnhead {
  const head = createRecorder(options, importEngine)
  const { document } = head.resolvedOptions
  openStores(head)
  if (document) pollForMount(head, isServerRendered(document), () => hasKitMounted(document))
  return head as unknown as LazyUnhead
}

export { createHead as createStreamableHead }
