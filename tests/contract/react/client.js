import { createHead, UnheadProvider } from '@unhead/react/client'
import { Component, createElement, useEffect } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { Node } from './node.js'

export * from './node.js'
export { createHead }

/** Hands the app's error to `onError`. React 18 has no `onUncaughtError`. */
class Boundary extends Component {
  static getDerivedStateFromError = error => ({ error })
  componentDidCatch = error => this.props.onError(error)
  render = () => this.state?.error ? null : this.props.children
}

export async function mount(node, options, { container, hydrate, beforeMount }) {
  const head = options && createHead(options)
  if (beforeMount) (await beforeMount(head))?.()
  return new Promise((resolve, onError) => {
    function App() {
      useEffect(() => resolve({ head, unmount: () => root.unmount() }), [])
      return createElement(Node, { node })
    }
    const app = head ? createElement(UnheadProvider, { head }, createElement(App)) : createElement(Boundary, { onError }, createElement(App))
    const root = hydrate ? hydrateRoot(container, app) : createRoot(container)
    if (!hydrate) root.render(app)
  })
}
