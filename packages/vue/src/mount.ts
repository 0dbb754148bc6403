import { mountsInto } from 'unhead/adapter'
import { type App, queuePostFlushCb } from 'vue'
import { findCaller } from './caller'

/** Tells `begin` whether the app hydrates, before its first `onMounted`. Vue has no hook for that, so this wraps `app.mount`. */
export function watchMount(app: App, begin: (hydrating: boolean | undefined) => void): void {
  const { instance, hydrates } = findCaller()
  // Nuxt installs the head when a component first asks for it, in the middle of `mount`.
  if (instance?.appContext.app === app) return queuePostFlushCb(() => begin(hydrates || undefined))
  const { mount } = app
  app.mount = (target, ...rest) => {
    const container = (typeof target === 'string' ? globalThis.document?.querySelector(target) : target) as Element | null
    const nodes = [...container?.childNodes ?? []]
    const afresh = mountsInto(container)
    // Only hydration keeps the container's nodes.
    queuePostFlushCb(() => begin(afresh ?? (nodes.some(node => node.parentNode) || undefined)))
    return mount(target, ...rest)
  }
}
