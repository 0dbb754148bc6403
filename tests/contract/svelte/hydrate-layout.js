import { createHead, UnheadContextKey } from '@unhead/svelte/client'
import { hydrate } from 'svelte'
import Layout from './Layout.svelte'

export function start() {
  const head = createHead()
  hydrate(Layout, { target: document.querySelector('#app'), context: new Map([[UnheadContextKey, head]]) })
  return head
}
