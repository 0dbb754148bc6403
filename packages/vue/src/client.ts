import { createAppHead } from 'unhead/adapter'
import type { CreateClientHeadOptions } from 'unhead/types'
import { unref } from 'vue'
import { asPlugin } from './install'
import { watchMount } from './mount'
import type { UseHeadInput, VueHeadClient } from './types'

export { renderDOMHead } from 'unhead/client'
export { VueHeadMixin } from './mixin'
export type { CreateClientHeadOptions, VueHeadClient }

/**
 * A head for the browser. It writes the changes of one tick in one pass.
 * @example
 * createApp(App).use(createHead()).mount('#app')
 */
export function createHead(options?: CreateClientHeadOptions): VueHeadClient<UseHeadInput, boolean> {
  return asPlugin(createAppHead<UseHeadInput>({ ...options, unwrap: unref }), watchMount)
}
