import { createHead } from '@unhead/vue/client'
import { createApp, createSSRApp } from 'vue'
import { Tree } from './tree.js'

export * from './tree.js'

export async function mount(node, options, { container, hydrate }) {
  const app = (hydrate ? createSSRApp : createApp)(Tree, { node })
  const head = options && createHead(options)
  if (head) app.use(head)
  app.mount(container)
  return { head, unmount: () => app.unmount() }
}
