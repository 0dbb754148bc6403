import { createHead, UnheadProvider } from '@unhead/react/client'
import { useHead } from '@unhead/react'
import { act, createElement as h, StrictMode, use } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { onTestFinished } from 'vitest'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

/** Claims the title and leaves a meta that shows its rank, after suspending on `wait`. */
export function Named({ name, wait, children }) {
  if (wait) use(wait)
  useHead({ title: name, meta: [{ name: `node-${name}`, content: name }] })
  return h('div', null, children)
}

export const order = () => [...document.querySelectorAll('meta[name^="node-"]')].map(meta => meta.content)

/** Mounts an element, or hydrates `markup` with it. `titles` lists the title after each DOM pass. */
export async function mount(element, { strict, markup, provide = true, ...options } = {}) {
  const titles = []
  const head = createHead({ ...options, hooks: { 'dom:rendered': () => void titles.push(document.title) } })
  const container = document.body.appendChild(Object.assign(document.createElement('div'), { innerHTML: markup ?? '' }))
  const wrap = (next) => {
    const app = provide ? h(UnheadProvider, { head }, next) : next
    return strict ? h(StrictMode, null, app) : app
  }
  let root
  await act(async () => {
    root = markup ? hydrateRoot(container, wrap(element)) : createRoot(container)
    if (!markup) root.render(wrap(element))
  })
  const unmount = () => act(async () => root.unmount())
  onTestFinished(async () => {
    await unmount()
    container.remove()
    document.head.replaceChildren()
  })
  return { head, titles, unmount, render: next => act(async () => root.render(wrap(next))), start: next => root.render(wrap(next)) }
}
