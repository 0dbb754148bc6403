import { createHead, UnheadContextKey } from '@unhead/svelte/client'
import { hydrate as hydrateApp, mount as mountApp, unmount } from 'svelte'
import Node from './Node.svelte'

export { useHead, useHeadSafe, useScript, useSeoMeta, useUnhead } from '@unhead/svelte'
export { cell } from './cell.svelte.js'
export { createHead }
export * as ordinary from '../../../packages/svelte/src/index.ts'

export async function mount(node, options, { container, hydrate, beforeMount }) {
  const head = options && createHead(options)
  if (beforeMount) (await beforeMount(head))?.()
  const app = (hydrate ? hydrateApp : mountApp)(Node, { target: container, props: { node }, context: new Map(head && [[UnheadContextKey, head]]) })
  return { head, unmount: () => unmount(app) }
}
