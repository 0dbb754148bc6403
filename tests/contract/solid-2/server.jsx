import { generateHydrationScript, renderToStream } from '@solidjs/web'
import { createHead } from '@unhead/solid-js/server'
import { toPage } from '../page.js'
import { App } from './tree.jsx'

export * from './tree.jsx'

const manifest = () => ({ js: ['data:text/javascript,export default await lazyComponent'], css: [] })

export async function render(node, options) {
  const head = options && createHead(options)
  const markup = await renderToStream(() => <App head={head} node={node} />, { manifest })
  return { head, html: await toPage(head, markup, generateHydrationScript()) }
}
