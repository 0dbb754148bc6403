import { createHead as createCoreHead } from 'unhead/server'
import type { CreateServerHeadOptions, ServerUnhead } from 'unhead/types'
import { adaptServerHead } from './server-head'

export { prepareHeadInput, type PreparedTemplate, prepareTemplate, renderSSRHead, transformHtmlTemplate, transformHtmlTemplateRaw } from 'unhead/server'
export type { CreateServerHeadOptions, ServerUnhead, SSRHeadPayload, Unhead } from 'unhead/types'
export { UnheadContextKey } from './context'

/**
 * The head of one request. Svelte renders lazily, so read `body` (or await the result) before you render the head.
 * @example
 * const head = createHead()
 * const { body } = await render(App, { context: new Map([[UnheadContextKey, head]]) })
 * const { headTags } = renderSSRHead(head)
 */
export function createHead(options?: CreateServerHeadOptions): ServerUnhead {
  const head = createCoreHead({ ...options })
  adaptServerHead(head)
  return head
}
