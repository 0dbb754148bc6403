import type { AnyHead, Unhead } from 'unhead/types'
import { type App, hasInjectionContext, inject, unref } from 'vue'
import type { UseHeadInput, VueHeadClient } from './types'

/** The key under which an app provides its head. */
export const headSymbol = 'usehead'

/** Makes a head a Vue plugin. */
export function asPlugin<Result>(head: Unhead<UseHeadInput, Result>, onInstall?: (head: AnyHead, app: App) => void): VueHeadClient<UseHeadInput, Result> {
  return Object.assign(head, {
    install(app: App) {
      app.provide(headSymbol, head)
      Object.assign(app.config.globalProperties, { $head: head, $unhead: head })
      onInstall?.(head, app)
    },
  })
}

/**
 * The app's head. Works in a component's set-up and under `app.runWithContext`.
 * @example
 * const head = injectHead()
 * button.onclick = () => useHead({ title: 'Clicked' }, { head })
 */
export function injectHead(): VueHeadClient {
  const head = hasInjectionContext() && inject<VueHeadClient | null>(headSymbol, null)
  if (!head) throw new Error('[unhead] Found no head. Call app.use(head) first. Outside setup() or after an await, pass { head }.')
  return head
}

/** The head that a composable was given, or else the app's. */
export function findHead(given: AnyHead | undefined): AnyHead {
  const head = given ?? injectHead()
  // A head from the core knows nothing of refs.
  head.resolvedOptions.unwrap ??= unref
  return head
}
