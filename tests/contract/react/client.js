import { createHead, UnheadProvider } from '@unhead/react/client'
import { createElement, useEffect } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { Node } from './node.js'

export * from './node.js'
export { createHead }

export async function mount(node, options, { container, hydrate, beforeMount }) {
  const head = options && createHead(options)
  if (beforeMount) (await beforeMount(head))?.()
  return new Promise((resolve, onUncaughtError) => {
    function App() {
      useEffect(() => resolve({ head, unmount: () => root.unmount() }), [])
      return createElement(Node, { node })
    }
    const app = head ? createElement(UnheadProvider, { head }, createElement(App)) : createElement(App)
    const root = hydrate ? hydrateRoot(container, app, { onUncaughtError }) : createRoot(container, { onUncaughtError })
    if (!hydrate) root.render(app)
  })
}
