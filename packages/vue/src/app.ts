import { beginApp, expectApp } from 'unhead/adapter'
import type { AnyHead } from 'unhead/types'
import type { App } from 'vue'
import { containerOf, isAppHydrating } from './internals'

/** Has the head wait for an app that has yet to mount. With nothing to mount into, it may only be there for `runWithContext`. */
export function awaitApp(head: AnyHead, app: App): void {
  if (!containerOf(app) && head.resolvedOptions.document?.body?.firstElementChild) expectApp(head)
}

/** Tells the head that its app has begun to mount. */
export function begin(head: AnyHead, app: App, hydrating?: boolean): void {
  beginApp(head, hydrating, () => isAppHydrating(app))
}
