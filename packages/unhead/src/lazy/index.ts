import type { ResolvableHead } from '../types'
import type { DeferredHeadLifecycle, LazyHeadOptions, LazyUnhead } from '../types/lazy'
import { lifecycleOf } from './lifecycle'
import { createRecorder, type Recorder } from './recorder'

export { createDebouncedFn } from '../client/debounce'
export { createDomRenderer } from '../client/render'
export { DEFAULT_STREAM_KEY } from '../stream/protocol'
export { attachStreamHead } from '../stream/queue'
export { renderDOMHead } from './render'
export type { ClientUnhead, CreateClientHeadOptions, Unhead } from '../types'
export type { DeferredHeadLifecycle, LazyHeadOptions, LazyUnhead }

/**
 * A client head whose engine loads as a chunk of its own, at `load()` or at the first change.
 * @example
 * const head = createHead()
 * useHead(head, { title: 'Home' }) // as the server rendered it
 * head.finishHydration()
 * requestIdleCallback(head.load)
 */
export function createHead<Input = ResolvableHead>(options: LazyHeadOptions = {}): LazyUnhead<Input> {
  return createRecorder(options, () => import('./engine')) as unknown as LazyUnhead<Input>
}

/** `createHead` for a streamed page. */
export function createStreamableHead<Input = ResolvableHead>(options?: LazyHeadOptions): LazyUnhead<Input> {
  return createHead({ streamKey: '__unhead__', ...options })
}

/** A lazy head, and the means for a framework to drive it. */
export function createDeferredHead<Input = ResolvableHead>(options?: LazyHeadOptions): readonly [LazyUnhead<Input>, DeferredHeadLifecycle] {
  const head = createHead<Input>(options)
  return [head, lifecycleOf(head as unknown as Recorder)]
}
