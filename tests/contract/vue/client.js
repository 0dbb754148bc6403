import { createHead } from '@unhead/vue/client'
import { createApp, createSSRApp } from 'vue'
import { Tree } from './tree.js'

// With no devtools, Vue's development build keeps every component for them during its first three seconds.
globalThis.__VUE_DEVTOOLS_GLOBAL_HOOK__ = { emit() {} }

export * from './tree.js'
export { createHead }
export * as ordinary from '../../../packages/vue/src/index.ts'

export async function mount(node, options, { container, hydrate, beforeMount }) {
  const app = (hydrate ? createSSRApp : createApp)(Tree, { node })
  const head = options && createHead(options)
  if (head) app.use(head)
  if (beforeMount) (await beforeMount(head))?.()
  app.mount(container)
  return { head, unmount: () => app.unmount() }
}
