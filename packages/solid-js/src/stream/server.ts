import { patchForComponent, scriptOf } from 'unhead/adapter'
import { createStreamableHead as createContext, type CreateStreamableServerHeadOptions, type StreamContext, wrapStream } from 'unhead/stream/server'
import type { ResolvableHead } from 'unhead/types'
import { isSolid2, useUnhead } from '../context'

export * from 'unhead/stream/server'
export { UnheadContext } from '../context'

/** What `createStreamableHead` returns. */
export type SolidStreamableHeadContext<Input = ResolvableHead> = StreamContext<Input> & {
  /** `onShellReady` under the name of Solid's option. It releases the shell, as the app's first chunk does too. */
  onCompleteShell: () => void
}

/**
 * A head for one streamed response. Its shell waits for Solid's, and so has what `deferStream` resources give.
 * @example
 * const { head, wrap } = createStreamableHead()
 * const app = renderToStream(() => <UnheadContext.Provider value={head}><App /></UnheadContext.Provider>)
 * wrap(app.pipe, template)(response)
 */
export function createStreamableHead<Input = ResolvableHead>(options?: CreateStreamableServerHeadOptions): SolidStreamableHeadContext<Input> {
  const context = createContext<Input>(options)
  return {
    ...context,
    onCompleteShell: context.onShellReady,
    wrapStream: (stream, template) => wrapStream(context.head, stream, template, undefined, { awaitsFirstChunk: true, shellReady: context.shellReady }),
  }
}

/** In Solid 1, writes the head's changes at its place in the app, unless `wrap` or `wrapStream` does. */
export function HeadStream(): null {
  const head = useUnhead()
  const html = !isSolid2() && scriptOf(patchForComponent(head), head.resolvedOptions.nonce)
  // Solid 1 takes `{ t }` for finished HTML, which no JSX type describes.
  return (html ? { t: html } : null) as null
}
