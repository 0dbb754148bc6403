import { type ComponentType, createElement, Fragment, type ReactNode } from 'react'
import { createStreamableHead, type CreateStreamableServerHeadOptions, isCrawler } from 'unhead/stream/server'
import { UnheadProvider } from '../server'

/** As much as we need of what Start gives a handler. */
export interface HandlerContext {
  request: Request
  responseHeaders: Headers
  router: { options: { Wrap?: ComponentType<{ children: ReactNode }>, ssr?: { nonce?: string } } }
}

/** What a handler gives: a response, or one with the means to stop its render. */
export type HandlerResult = Response | { response: Response, dispose?: (reason?: unknown) => unknown }

/**
 * Gives each request of a TanStack Start handler a head. Crawlers get all its tags in the HTML, and the nonce is the
 * router's `ssr.nonce`.
 * @example
 * export default { fetch: createStartHandler(withHead(defaultStreamHandler)) }
 */
export function withHead<Context extends HandlerContext, Result extends HandlerResult>(
  handler: (context: Context) => Result | Promise<Result>,
  options: CreateStreamableServerHeadOptions | ((context: Context) => CreateStreamableServerHeadOptions | Promise<CreateStreamableServerHeadOptions>) = {},
): (context: Context) => Promise<Result> {
  return async (context) => {
    const { request, router } = context
    const own = typeof options === 'function' ? await options(context) : options
    const { nonce = router.options.ssr?.nonce, holdShell = isCrawler(request.headers.get('user-agent')) } = own
    const { head, wrapResponse } = createStreamableHead({ ...own, nonce, holdShell })
    // Start makes a router for each request.
    const { Wrap = Fragment } = router.options
    router.options.Wrap = ({ children }) => createElement(UnheadProvider, { value: head }, createElement(Wrap, { children }))

    const result: HandlerResult = await handler(context)
    if (!('response' in result)) return await wrapResponse(result) as Result
    const response = await wrapResponse(result.response)
    const dispose = result.dispose && ((reason?: unknown): void => {
      result.dispose!(reason)
      // Start would cancel the body that it knows, which is locked now.
      response.body?.cancel(reason).catch(() => {})
    })
    return { ...result, response, dispose } as Result
  }
}
