import { get } from 'svelte/store'
import { createHead as createCoreHead } from 'unhead/server'
import type { CreateServerHeadOptions, ServerUnhead } from 'unhead/types'
import { keepContexts } from './keep-contexts'
import { placeOnServer } from './place'
import type { ServerOptions } from './scope'
import { isOwnStore } from './stores'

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
  const own: ServerOptions = {
    pushFromComponent(input, entryOptions, contexts) {
      const entry = head.push(keepContexts(input, contexts), { ...placeOnServer(head, contexts).place, ...entryOptions })
      return { patch: next => entry.patch(keepContexts(next, contexts)), dispose: entry.dispose }
    },
  }
  const head: ServerUnhead<unknown> = createCoreHead({ ...options, ...own })
  head.resolvedOptions.unwrap = value => isOwnStore(head, value) ? get(value) : value
  return head as ServerUnhead
}
