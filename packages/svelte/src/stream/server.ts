import { patchForComponent, scriptOf } from 'unhead/adapter'
import { createStreamableHead as createContext, type CreateStreamableServerHeadOptions, type StreamContext } from 'unhead/stream/server'
import { useUnhead } from '../context'
import { adaptServerHead } from '../server-head'

export * from 'unhead/stream/server'
export { UnheadContextKey } from '../context'

/**
 * A head for one streamed response. Svelte renders to a string, so the stream is yours: each part may be a render.
 * @example
 * const { head, wrapStream } = createStreamableHead()
 * const { body } = await render(App, { context: new Map([[UnheadContextKey, head]]) })
 * const page = wrapStream(new Response(body).body, template)
 */
export function createStreamableHead(options?: CreateStreamableServerHeadOptions): StreamContext {
  const context = createContext({ ...options })
  adaptServerHead(context.head)
  return context
}

/** For `{@html HeadStream()}`: the head's changes since the shell, unless `wrap` or `wrapStream` writes them. */
export function HeadStream(): string {
  const head = useUnhead()
  return scriptOf(patchForComponent(head), head.resolvedOptions.nonce)
}
