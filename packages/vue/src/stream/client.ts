import { type CreateStreamableClientHeadOptions, joinStream } from 'unhead/adapter'
import { createHead } from '../client'
import type { UseHeadInput, VueHeadClient } from '../types'

export type { UnheadStreamQueue } from 'unhead/stream/client'
export { VueHeadMixin } from '../mixin'
export type { CreateStreamableClientHeadOptions, VueHeadClient }

/**
 * A head for a streamed page.
 * @example
 * createSSRApp(App).use(createStreamableHead()).mount('#app')
 */
export function createStreamableHead(options?: CreateStreamableClientHeadOptions): VueHeadClient<UseHeadInput, boolean> {
  return createHead(joinStream(options))
}
