import { createStreamableHead as createContext, type CreateStreamableServerHeadOptions, type StreamContext } from 'unhead/stream/server'
import type { SSRHeadPayload } from 'unhead/types'
import { unref } from 'vue'
import { asPlugin } from '../install'
import type { UseHeadInput, VueHeadClient } from '../types'

export * from 'unhead/stream/server'
export type { VueHeadClient }

/** What `createStreamableHead` returns. */
export interface VueStreamableHeadContext extends Omit<StreamContext<UseHeadInput>, 'head'> {
  head: VueHeadClient<UseHeadInput, SSRHeadPayload>
}

/**
 * A head for one streamed response.
 * @example
 * const { head, wrapStream } = createStreamableHead()
 * const page = wrapStream(renderToWebStream(createSSRApp(App).use(head)), template)
 */
export function createStreamableHead(options?: CreateStreamableServerHeadOptions): VueStreamableHeadContext {
  const context = createContext<UseHeadInput>({ ...options, unwrap: unref })
  return { ...context, head: asPlugin(context.head) }
}
