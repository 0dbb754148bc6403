import { createElement as h, Suspense, use, useEffect, useId, useState } from 'react'

/**
 * A dialog that can be opened, two boundaries and a footer. Each leaves a meta, whose place among the others shows its rank.
 * `kinds` are the modules that the components take their hooks from, in turn.
 */
export function createApp(kinds, waits) {
  const names = ['layout', 'dialog', 'first', 'second', 'footer']
  const controls = {}
  function Named({ name, children }) {
    if (waits[name]) use(waits[name])
    const [, setCount] = useState(0)
    const { useHead, useSeoMeta } = kinds[names.indexOf(name) % kinds.length]
    useHead({ meta: [{ name: `node-${name}`, content: name }] })
    useSeoMeta({ title: name })
    useEffect(() => void (controls[name] = () => setCount(count => count + 1)), [])
    return h('div', { id: useId() }, children)
  }
  function App() {
    const [isOpen, setOpen] = useState(false)
    useEffect(() => void (controls.open = () => setOpen(true)), [])
    const boundary = name => h(Suspense, null, h(Named, { name }))
    return h(Named, { name: 'layout' }, h('main', null, isOpen && h(Named, { name: 'dialog' }), boundary('first'), boundary('second'), h(Named, { name: 'footer' })))
  }
  return { App, controls }
}
