import { createHead } from '@unhead/solid-js/client'
import { hydrate, render } from '@solidjs/web'
import { App } from './tree.jsx'

export * from './tree.jsx'
export { createHead }
export * as ordinary from '../../../packages/solid-js/src/index.ts'

export async function mount(node, options, { container, hydrate: isHydrating, beforeMount }) {
  const head = options && createHead(options)
  if (beforeMount) (await beforeMount(head))?.()
  const served = container.querySelector('div')
  const unmount = (isHydrating ? hydrate : render)(() => <App head={head} node={node} />, container)
  if (isHydrating && !served.isConnected) throw new Error('Hydration replaced the markup of the server.')
  return { head, unmount }
}
