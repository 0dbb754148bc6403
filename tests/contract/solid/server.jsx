import { createHead } from '@unhead/solid-js/server'
import { generateHydrationScript, renderToStringAsync } from 'solid-js/web'
import { toPage } from '../page.js'
import { App } from './tree.jsx'

export * from './tree.jsx'

export async function render(node, options) {
  const head = options && createHead(options)
  const markup = await renderToStringAsync(() => <App head={head} node={node} />)
  return { head, html: await toPage(head, markup, generateHydrationScript()) }
}
