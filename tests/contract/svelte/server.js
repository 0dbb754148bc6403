import { createHead, UnheadContextKey } from '@unhead/svelte/server'
import { render as renderApp } from 'svelte/server'
import { toPage } from '../page.js'
import Node from './Node.svelte'

export { useHead, useHeadSafe, useScript, useSeoMeta, useUnhead } from '@unhead/svelte'
export { cell } from './cell.svelte.js'

export async function render(node, options) {
  const head = options && createHead(options)
  const { body } = await renderApp(Node, { props: { node }, context: new Map(head && [[UnheadContextKey, head]]) })
  return { head, html: await toPage(head, body) }
}
