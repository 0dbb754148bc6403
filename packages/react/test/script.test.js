// @vitest-environment jsdom
import { useScript } from '@unhead/react'
import { createHead, UnheadProvider } from '@unhead/react/server'
import { act, createElement as h, Suspense, use, useEffect } from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, it, vi } from 'vitest'
import { mount } from './support.js'

const loader = async () => ({})

describe.for([false, true])('with StrictMode %s', (strict) => {
  it('a boolean triggers the load, and each callback is called once, in its latest form', async () => {
    const log = []
    function Widget({ isOpen, label }) {
      const script = useScript({ key: 'a', loader }, { trigger: isOpen })
      script.onLoaded(() => log.push(label))
      useEffect(() => script.onLoaded(() => log.push('effect')), [script])
      return script.status
    }
    const { render } = await mount(h(Widget, { isOpen: false, label: 'first' }), { strict })
    expect(document.body.textContent).toBe('awaitingLoad')
    await render(h(Widget, { isOpen: true, label: 'second' }))
    await render(h(Widget, { isOpen: true, label: 'third' }))
    expect([document.body.textContent, log]).toEqual(['loaded', ['second', 'effect']])
  })

  it('an inline trigger outlasts renders, and a new key is a new script', async () => {
    const armed = new Set()
    const Widget = ({ name }) => useScript({ key: name, loader }, { trigger: load => (armed.add(load), () => armed.delete(load)) }).status
    const { render } = await mount(h(Widget, { name: 'a' }), { strict })
    const [load] = armed
    await render(h(Widget, { name: 'a' }))
    await act(async () => load())
    expect([document.body.textContent, armed.size]).toEqual(['loaded', 0])
    await render(h(Widget, { name: 'b' }))
    expect([document.body.textContent, armed.size]).toEqual(['awaitingLoad', 1])
  })
})

it('a part that hydrates after its script has loaded matches the server’s text, and then catches up', async () => {
  const report = vi.fn()
  window.addEventListener('error', report)
  function Widget({ wait }) {
    if (wait) use(wait)
    return h('p', null, useScript({ key: 'a', loader }).status)
  }
  const app = wait => h('div', null, h(Widget), h(Suspense, null, h(Widget, { wait })))
  const gate = Promise.withResolvers()
  await mount(app(gate.promise), { markup: renderToString(h(UnheadProvider, { value: createHead() }, app())) })
  const late = document.querySelectorAll('p')[1]
  expect(document.body.textContent).toBe('loadedawaitingLoad')
  await act(async () => gate.resolve())
  expect([document.body.textContent, late.isConnected, report.mock.calls]).toEqual(['loadedloaded', true, []])
})
