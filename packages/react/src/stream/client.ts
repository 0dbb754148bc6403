'use client'
import { type CreateStreamableClientHeadOptions, joinStream } from 'unhead/adapter'
import type { ClientUnhead, ResolvableHead } from 'unhead/types'
import { createHead } from '../create-head'

export type { UnheadStreamQueue } from 'unhead/stream/client'
export { UnheadProvider, type UnheadProviderProps } from '../client'
export type { CreateStreamableClientHeadOptions }

/**
 * A head for a streamed page, which may hydrate before the stream has ended.
 * @example
 * hydrateRoot(container, <UnheadProvider value={createStreamableHead()}><App /></UnheadProvider>)
 */
export function createStreamableHead<Input = ResolvableHead>(options?: CreateStreamableClientHeadOptions): ClientUnhead<Input> {
  return createHead(joinStream(options))
}

/** Renders nothing, since the server's script has removed itself. */
export function HeadStream(): null {
  return null
}
