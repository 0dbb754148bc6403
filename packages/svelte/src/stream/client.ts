import { type CreateStreamableClientHeadOptions, joinStream } from 'unhead/adapter'
import type { ClientUnhead } from 'unhead/types'
import { createHead } from '../client'

export { UnheadContextKey } from '../context'
export type { CreateStreamableClientHeadOptions }

/**
 * A head for a streamed page, which may hydrate before the stream has ended.
 * @example
 * hydrate(App, { target, context: new Map([[UnheadContextKey, createStreamableHead()]]) })
 */
export function createStreamableHead(options?: CreateStreamableClientHeadOptions): ClientUnhead {
  return createHead(joinStream(options))
}

/** Gives nothing, since the server's script has removed itself. */
export function HeadStream(): string {
  return ''
}
