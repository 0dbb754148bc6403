import { type CreateStreamableClientHeadOptions, joinStream } from 'unhead/adapter'
import type { ClientUnhead } from 'unhead/types'
import { createHead } from '../client'

export { UnheadContextKey } from '../context'
export { HeadStream } from './head-stream'
export type { CreateStreamableClientHeadOptions }

/**
 * A head for a streamed page, which may hydrate before the stream has ended.
 * @example
 * hydrate(App, { target, context: new Map([[UnheadContextKey, createStreamableHead()]]) })
 */
export function createStreamableHead(options?: CreateStreamableClientHeadOptions): ClientUnhead {
  return createHead(joinStream(options))
}
