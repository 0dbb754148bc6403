import { type CreateStreamableClientHeadOptions, joinStream } from 'unhead/adapter'
import type { ClientUnhead, ResolvableHead } from 'unhead/types'
import { createHead } from '../create-head'

export { UnheadContext } from '../context'
export { HeadStream } from './head-stream'
export type { CreateStreamableClientHeadOptions }

/**
 * A head for a streamed page, which may hydrate before the stream has ended.
 * @example
 * hydrate(() => <UnheadContext.Provider value={createStreamableHead()}><App /></UnheadContext.Provider>, container)
 */
export function createStreamableHead<Input = ResolvableHead>(options?: CreateStreamableClientHeadOptions): ClientUnhead<Input> {
  return createHead(joinStream(options))
}
