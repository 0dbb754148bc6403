import { AsyncLocalStorage } from 'node:async_hooks'
import { getRequestEvent, type RequestEvent } from 'solid-js/web'
import { createStreamableHead, type CreateStreamableServerHeadOptions, isCrawler, type StreamContext } from 'unhead/stream/server'
import type { AnyHead } from 'unhead/types'
import { request } from './request'

/** As much as we need of what Start's `createHandler` returns. */
export interface StartHandler {
  fetch: (request: never) => Response | Promise<Response>
}

/** For each request, the function that gives its head. */
const requests = /* @__PURE__ */ new AsyncLocalStorage<() => AnyHead>()

/**
 * Gives each page of a SolidStart handler a head, and writes it into the response. It streams to browsers and holds the
 * shell for crawlers. The nonce is the one that `createHandler` was given.
 * @example
 * export default withHead(createHandler(() => <StartServer document={Document} />))
 */
export function withHead<Handler extends StartHandler>(
  handler: Handler,
  options: CreateStreamableServerHeadOptions | ((event: RequestEvent) => CreateStreamableServerHeadOptions) = {},
): Handler {
  if (typeof handler?.fetch !== 'function') throw new TypeError('[unhead] withHead takes what createHandler of SolidStart 2 returns, which has a fetch method.')
  request.findHead = () => requests.getStore()?.()

  function createContext(): StreamContext {
    const event: RequestEvent & { nonce?: string } = getRequestEvent()!
    const own = typeof options === 'function' ? options(event) : options
    const { nonce = event.nonce, holdShell = isCrawler(event.request.headers.get('user-agent')) } = own
    return createStreamableHead({ ...own, nonce, holdShell })
  }

  const render = handler.fetch.bind(handler)
  handler.fetch = async (...input) => {
    // Made when the app asks for it: by then the middleware has run, and an API route or a server function never does.
    let context: StreamContext | undefined
    const response = await requests.run(() => (context ??= createContext()).head, () => render(...input))
    return context ? context.wrapResponse(response) : response
  }
  return handler
}
