import { createAppHead } from 'unhead/adapter'
import type { AnyHead, CreateClientHeadOptions } from 'unhead/types'
import { type App, unref } from 'vue'
import { awaitApp, begin } from './app'
import { asPlugin } from './install'
import { containerOf } from './internals'
import { watchMount } from './mount'
import type { UseHeadInput, VueHeadClient } from './types'

export { renderDOMHead } from 'unhead/client'
export { VueHeadMixin } from './mixin'
export type { CreateClientHeadOptions, VueHeadClient }

function followApp(head: AnyHead, app: App): void {
  if (containerOf(app)) return begin(head, app)
  awaitApp(head, app)
  watchMount(app, hydrating => begin(head, app, hydrating))
}

/**
 * A head for the browser. It writes the changes of one tick in one pass.
 * @example
 * createApp(App).use(createHead()).mount('#app')
 */
export function createHead(options?: CreateClientHeadOptions): VueHeadClient<UseHeadInput, boolean> {
  return asPlugin(createAppHead<UseHeadInput>({ ...options, unwrap: unref }), followApp)
}
