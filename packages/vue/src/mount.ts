import { beginApp, expectApp, mountsInto } from 'unhead/adapter'
import type { AnyHead } from 'unhead/types'
import { type App, queuePostFlushCb } from 'vue'
import { containerOf, isAppHydrating } from './internals'

/** Tells the head when and how its app mounts. Vue has no hook for that, so this wraps `app.mount`. */
export function watchMount(head: AnyHead, app: App): void {
  if (containerOf(app)) return beginApp(head, undefined)
  const { mount } = app
  // With nothing to mount into, the app may only be there for `runWithContext`.
  if (head.resolvedOptions.document?.body?.firstElementChild) expectApp(head)
  app.mount = (target, ...rest) => {
    const container = (typeof target === 'string' ? globalThis.document?.querySelector(target) : target) as Element | null
    const nodes = [...container?.childNodes ?? []]
    const afresh = mountsInto(container)
    // Only hydration keeps the container's nodes. This runs before the first `onMounted`.
    queuePostFlushCb(() => beginApp(head, afresh ?? (nodes.some(node => node.parentNode) || undefined), () => isAppHydrating(app)))
    return mount(target, ...rest)
  }
}
