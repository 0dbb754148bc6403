import { createHead } from '../server/create-head'
import { planOf, type PreparedTemplate } from '../server/template/prepare'
import type { ServerUnhead } from '../types/head'
import type { ResolvableHead } from '../types/input'
import { outletOf } from './page-parts'
import { checkStreamKey } from './manual'
import { type NodeWritable, type Pipe, readPipe, writeTo } from './node'
import type { CreateStreamableServerHeadOptions } from './options'
import { wrapResponse } from './response'
import type { AppStream } from './source'
import { wrapStream } from './wrap'

/** The head of one streamed response. */
export interface BaseStreamableHeadContext<Input = ResolvableHead> {
  head: ServerUnhead<Input>
}

/** A head, and a signal for the moment when the renderer has its shell. */
export interface StreamableHeadContext<Input = ResolvableHead> extends BaseStreamableHeadContext<Input> {
  onShellReady: () => void
  /** Resolves when `onShellReady` is called. */
  shellReady: Promise<void>
}

/** A head, and `wrapStream` for that head. */
export interface WebStreamableHeadContext<Input = ResolvableHead> extends BaseStreamableHeadContext<Input> {
  /** Puts the app into a template. With no template, writes the head into the document that the stream holds. */
  wrapStream: (stream: AppStream, template?: string | PreparedTemplate) => ReadableStream<Uint8Array>
}

/** A head, and the means to stream a page with it from a renderer that writes to a Node stream. */
export interface NodeStreamableHeadContext<Input = ResolvableHead> extends BaseStreamableHeadContext<Input> {
  /** Turns the function that pipes the app into one that pipes the whole page. */
  wrap: (pipe: Pipe, template?: string | PreparedTemplate) => (writable: NodeWritable) => void
}

/** All that `createStreamableHead` returns. */
export type StreamContext<Input = ResolvableHead> = StreamableHeadContext<Input> & WebStreamableHeadContext<Input> & NodeStreamableHeadContext<Input> & {
  /** Writes the head into a response that holds an HTML document, and lets any other pass. It resolves with the shell. */
  wrapResponse: (response: Response) => Promise<Response>
}

/**
 * A head for one streamed response.
 * @example
 * const { head, wrapStream } = createStreamableHead({ holdShell: isCrawler(userAgent) })
 * const page = wrapStream(render(head), template)
 */
export function createStreamableHead<Input = ResolvableHead>(options: CreateStreamableServerHeadOptions = {}): StreamContext<Input> {
  const { streamKey, holdTimeout = 0 } = options
  checkStreamKey(streamKey)
  if (typeof holdTimeout !== 'number' || !(holdTimeout >= 0))
    throw new RangeError(`[unhead] holdTimeout is ${String(holdTimeout)}. Give a number of milliseconds, zero or more.`)
  const head = createHead<Input>(options)
  let onShellReady!: () => void
  const shellReady = new Promise<void>(resolve => onShellReady = () => resolve())
  return {
    head,
    shellReady,
    onShellReady,
    wrapStream: (stream, template) => wrapStream(head, stream, template),
    wrapResponse: response => wrapResponse(head, response),
    wrap(pipe, template) {
      // A bad template is the caller's to hear of, not the response's.
      if (template !== undefined) outletOf(planOf(template))
      return writable => void writeTo(writable, () => wrapStream(head, readPipe(pipe), template, undefined, { awaitsFirstChunk: true, shellReady }))
    },
  }
}
