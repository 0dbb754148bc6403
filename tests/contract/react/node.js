import { UnheadProvider } from '@unhead/react/client'
import React, { createElement, Suspense, useLayoutEffect, useSyncExternalStore } from 'react'

export { useHead, useHeadSafe, useScript, useSeoMeta, useUnhead } from '@unhead/react'

export function cell(value) {
  const listeners = new Set()
  return {
    get: () => value,
    set(next) {
      value = next
      for (const listener of [...listeners]) listener()
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}

const resolved = new WeakSet()

/** React 18 has no `use`, and waits for a promise that is thrown. */
const use = React.use ?? ((promise) => {
  if (!resolved.has(promise)) throw promise.then(() => resolved.add(promise))
})

function Body({ node }) {
  if (node.wait ?? node.lazy) use(node.wait ?? node.lazy)
  node.setup?.()
  if (globalThis.document) useLayoutEffect(() => void node.mounted?.(), [])
  return createElement('div', null, node.children?.map((child, key) => createElement(Node, { node: child, key })))
}

export function Node({ node }) {
  for (const { subscribe, get } of node.cells ?? []) useSyncExternalStore(subscribe, get, get)
  if (node.when && !node.when()) return null
  const body = createElement(Body, { node })
  if (!node.wait && !node.lazy) return body
  const boundary = createElement(Suspense, null, body)
  // React's server renderer does not tell where a suspended component stands. As docs/react.md says, a nested
  // provider keeps its place. The browser needs none, which packages/react/test shows.
  return node.wait ? createElement(UnheadProvider, null, boundary) : boundary
}
