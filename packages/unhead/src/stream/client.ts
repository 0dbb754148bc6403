import { createHead } from '../client/create-head'
import type { ClientUnhead } from '../types/head'
import type { ResolvableHead } from '../types/input'
import { type CreateStreamableClientHeadOptions, joinStream, yieldToPatches } from './join'

export { DEFAULT_STREAM_KEY } from './protocol'
export { attachStreamHead, type StreamingGlobal, type UnheadStreamQueue } from './queue'
export type { CreateStreamableClientHeadOptions }

/**
 * A client head for a streamed page, which may start before the stream has ended. It serves other pages too.
 * @example
 * const head = createStreamableHead()
 * useHead(head, { titleTemplate: '%s | Shop' })
 */
export function createStreamableHead<Input = ResolvableHead>(options: CreateStreamableClientHeadOptions = {}): ClientUnhead<Input> {
  return createHead(joinStream({ ...options, plugins: [...options.plugins ?? [], yieldToPatches(options)] }))
}
