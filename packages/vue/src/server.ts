import { createHead as createServerHead } from 'unhead/server'
import type { CreateServerHeadOptions, SSRHeadPayload } from 'unhead/types'
import { unref } from 'vue'
import { asPlugin } from './install'
import type { UseHeadInput, VueHeadClient } from './types'

export { type PreparedTemplate, prepareHeadInput, prepareTemplate, propsToString, renderSSRHead, transformHtmlTemplate } from 'unhead/server'
export { VueHeadMixin } from './mixin'
export type { CreateServerHeadOptions, SSRHeadPayload, VueHeadClient }

/**
 * A head for one request.
 * @example
 * const head = createHead()
 * const body = await renderToString(createSSRApp(App).use(head))
 * const { headTags } = renderSSRHead(head)
 */
export function createHead(options?: CreateServerHeadOptions): VueHeadClient<UseHeadInput, SSRHeadPayload> {
  return asPlugin(createServerHead<UseHeadInput>({ ...options, unwrap: unref }))
}
