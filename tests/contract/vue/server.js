import { createHead } from '@unhead/vue/server'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { toPage } from '../page.js'
import { Tree } from './tree.js'

export * from './tree.js'

export async function render(node, options) {
  const app = createSSRApp(Tree, { node })
  const head = options && createHead(options)
  if (head) app.use(head)
  else app.config.warnHandler = () => {}
  return { head, html: await toPage(head, await renderToString(app)) }
}
