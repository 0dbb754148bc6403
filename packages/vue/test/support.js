import { createHead } from '@unhead/vue/client'
import { onTestFinished } from 'vitest'
import { createApp } from 'vue'

/** Mounts a component, or a set-up function, in the test's document, until the test ends. */
export function mount(component, { head = createHead(), prepare } = {}) {
  const container = document.body.appendChild(document.createElement('div'))
  const app = createApp(typeof component === 'function' ? { setup: () => component() ?? (() => null) } : component).use(head)
  prepare?.(app)
  app.mount(container)
  onTestFinished(async () => {
    app.unmount()
    container.remove()
    await head.settled()
  })
  return { app, head, container }
}

export const meta = name => document.querySelector(`meta[name="${name}"], meta[property="${name}"]`)?.content
