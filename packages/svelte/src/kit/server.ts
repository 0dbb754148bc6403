import { AsyncLocalStorage } from 'node:async_hooks'
import { type CreateStreamableServerHeadOptions, isCrawler } from 'unhead/stream/server'
import type { AnyHead } from 'unhead/types'
import { createStreamableHead } from '../stream/server'
import { checkPrerenderedUrls } from './prerender'
import { request } from './request'

/** As much as we need of SvelteKit's `RequestEvent`. */
export interface KitEvent {
  request: Request
  url: URL
  locals: object
}

/** SvelteKit's `handle` hook. */
export type HeadHandle<Event> = <Given extends Event>(input: {
  event: Given
  resolve: (event: Given, options: { transformPageChunk: (chunk: { html: string }) => string }) => Response | Promise<Response>
}) => Promise<Response>

const heads = /* @__PURE__ */ new AsyncLocalStorage<AnyHead>()

/** SvelteKit makes its nonce during the render, and tells it only to the browser. */
function nonceOf({ headers }: Response): string | undefined {
  const policies = `${headers.get('content-security-policy')};${headers.get('content-security-policy-report-only')}`
  return /'nonce-([\w+/=-]+)'/.exec(policies)?.[1]
}

/** Gives a finished page the headers back by which SvelteKit answers 304. */
async function withEtag(response: Response): Promise<Response> {
  const body = await response.arrayBuffer()
  const hash = new BigUint64Array(await crypto.subtle.digest('SHA-256', body))[0]!
  const page = new Response(body, response)
  page.headers.set('etag', `"${hash.toString(36)}"`)
  page.headers.set('content-length', String(body.byteLength))
  return page
}

/**
 * A `handle` hook that gives each request a head, as `event.locals.unhead`, and writes it into the page. It streams to
 * browsers and holds the shell for crawlers. The nonce is that of SvelteKit's `csp` setting.
 * @example
 * export const handle = createHandle()
 */
export function createHandle<Event extends KitEvent = KitEvent>(
  options: CreateStreamableServerHeadOptions | ((event: Event) => CreateStreamableServerHeadOptions | Promise<CreateStreamableServerHeadOptions>) = {},
): HeadHandle<Event> {
  request.findHead = () => heads.getStore()
  return async ({ event, resolve }) => {
    const own = typeof options === 'function' ? await options(event) : options
    const { holdShell = isCrawler(event.request.headers.get('user-agent')) } = own
    const { head, wrapResponse } = createStreamableHead({ ...own, holdShell })
    Object.assign(event.locals, { unhead: head })

    // An endpoint may answer with HTML too, which is not ours to change.
    let isPage = false
    function transformPageChunk({ html }: { html: string }): string {
      isPage = true
      return html
    }
    const response = await heads.run(head, () => resolve(event, { transformPageChunk }))
    if (!isPage) return response

    head.resolvedOptions.nonce ??= nonceOf(response)
    const page = await wrapResponse(response)
    checkPrerenderedUrls(head, event.url)
    const mayStream = !holdShell && head.plugins.has('promises')
    return response.headers.has('etag') && !mayStream ? withEtag(page) : page
  }
}
