import { createElement } from 'react'
import { renderToReadableStream } from 'react-dom/server'
import { ServerRouter } from 'react-router'
import { createStreamableHead, type CreateStreamableServerHeadOptions, isCrawler } from 'unhead/stream/server'
import { UnheadProvider } from '../server'

/** The options of one request's head. */
export interface HandleRequestOptions extends CreateStreamableServerHeadOptions {
  /** The `streamTimeout` that the server entry exports, if it does. React is stopped a second later. */
  streamTimeout?: number
}

/** What a function that gives options is told. */
export interface RequestDetails<Context> {
  request: Request
  /** The headers of the response, which can still be changed. */
  headers: Headers
  /** The context that loaders get. */
  context: Context
}

/** The default export of `entry.server`. */
export type HandleRequest<Context> = (request: Request, status: number, headers: Headers, entry: { isSpaMode?: boolean }, context: Context) => Promise<Response>

const STREAM_TIMEOUT_MS = 5000

/**
 * Renders each request with a head of its own. It streams to browsers, and gives crawlers the finished page.
 * @example
 * export default createHandleRequest()
 */
export function createHandleRequest<Context = unknown>(
  options: HandleRequestOptions | ((details: RequestDetails<Context>) => HandleRequestOptions | Promise<HandleRequestOptions>) = {},
): HandleRequest<Context> {
  return async (request, status, headers, entry, context) => {
    const { streamTimeout = STREAM_TIMEOUT_MS, ...own } = typeof options === 'function' ? await options({ request, headers, context }) : options
    headers.set('content-type', 'text/html; charset=utf-8')
    if (request.method === 'HEAD') return new Response(null, { status, headers })

    const { nonce, holdShell = entry.isSpaMode || isCrawler(request.headers.get('user-agent')) } = own
    const { head, wrapResponse } = createStreamableHead({ ...own, holdShell })
    const router = createElement(ServerRouter, { context: entry, url: request.url, nonce })
    const timeout = new AbortController()
    const timer = setTimeout(() => timeout.abort(new Error('[unhead] The page has not rendered within its streamTimeout.')), streamTimeout + 1000)
    let hasShell = false
    const body = await renderToReadableStream(createElement(UnheadProvider, { value: head }, router), {
      nonce,
      signal: timeout.signal,
      // React would otherwise send a large boundary apart, for a script to put in its place.
      progressiveChunkSize: holdShell ? Infinity : undefined,
      onError(error) {
        status = 500
        // React Router logs an error of the shell, and a visitor who has left is no error.
        if (hasShell && !request.signal.aborted) console.error(error)
      },
    }).catch((error: unknown) => {
      clearTimeout(timer)
      throw error
    })
    hasShell = true
    const finished = body.allReady.catch(() => {}).finally(() => clearTimeout(timer))
    if (holdShell) await finished
    return wrapResponse(new Response(body, { status, headers }))
  }
}
