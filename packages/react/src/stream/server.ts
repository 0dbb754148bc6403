import { createElement, type ReactNode, useContext } from 'react'
import { patchForComponent } from 'unhead/adapter'
import { createStreamableHead as createContext, type CreateStreamableServerHeadOptions, type StreamContext } from 'unhead/stream/server'
import type { ResolvableHead } from 'unhead/types'
import { HeadContext } from '../context'

export * from 'unhead/stream/server'
export { UnheadProvider, type UnheadProviderProps } from '../server'

/** What `createStreamableHead` returns. */
export type ReactStreamableHeadContext<Input = ResolvableHead> = StreamContext<Input>

/**
 * A head for one streamed response. `wrap` writes nothing before `onShellReady`, so `onShellError` can still answer.
 * @example
 * const { head, onShellReady, wrap } = createStreamableHead()
 * const { pipe } = renderToPipeableStream(<UnheadProvider value={head}><App /></UnheadProvider>, { onShellReady })
 * wrap(pipe, template)(response)
 */
export function createStreamableHead<Input = ResolvableHead>(options?: CreateStreamableServerHeadOptions): ReactStreamableHeadContext<Input> {
  const context = createContext<Input>(options)
  return {
    ...context,
    wrap(pipe, template) {
      const write = context.wrap(pipe, template)
      return writable => void context.shellReady.then(() => write(writable))
    },
  }
}

/** Writes the head's changes at its place in the app. Under `wrap` and `wrapStream`, which do that themselves, it is empty. */
export function HeadStream(): ReactNode {
  const head = useContext(HeadContext)?.head
  const code = head && patchForComponent(head)
  if (!code) return null
  // React takes an element for enough to keep two texts apart, so the script leaves the comment that does this.
  const html = `document.currentScript.replaceWith(new Comment(" "));${code}`
  return createElement('script', { nonce: head.resolvedOptions.nonce, dangerouslySetInnerHTML: { __html: html } })
}
