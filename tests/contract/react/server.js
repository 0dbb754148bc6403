import { createHead, UnheadProvider } from '@unhead/react/server'
import { createElement } from 'react'
import { renderToPipeableStream } from 'react-dom/server'
import { Writable } from 'node:stream'
import { toPage } from '../page.js'
import { Node } from './node.js'

export * from './node.js'

export async function render(node, options) {
  const head = options && createHead(options)
  const app = createElement(Node, { node })
  let markup = ''
  await new Promise((resolve, reject) => {
    const sink = new Writable({ write: (chunk, _, done) => done(void (markup += chunk)) }).on('finish', resolve)
    const stream = renderToPipeableStream(head ? createElement(UnheadProvider, { value: head }, app) : app, { onAllReady: () => stream.pipe(sink), onError: reject })
  })
  return { head, html: await toPage(head, markup) }
}
