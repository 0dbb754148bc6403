// @vitest-environment jsdom
import { useHead } from '@unhead/react'
import { createHead, UnheadProvider } from '@unhead/react/client'
import { Helmet } from '@unhead/react/helmet'
import { act, Component, createElement as h, Suspense, use } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { expect, it, onTestFinished } from 'vitest'
import { mount } from './support.js'

const init = [{ htmlAttrs: { lang: 'de' }, meta: [{ name: 'author', content: 'Ada' }] }]
const readInit = () => [document.documentElement.lang, document.querySelector('meta[name=author]')?.content]
const page = content => h('html', null, h('head'), h('body', null, content))

function Input({ input }) {
  useHead(input)
  return null
}

/** Runs `create`, which makes a root of the whole document. */
async function takeDocument(create) {
  let root
  await act(async () => root = create())
  onTestFinished(async () => {
    await act(async () => root.unmount())
    document.head.replaceChildren()
  })
  return root
}

it('gives an index.html its title back from a Helmet with no provider', async () => {
  document.title = 'Shop'
  const { render } = await mount(h(Helmet, { title: 'Shop' }), { provide: false })
  await render(null)
  expect(document.title).toBe('Shop')
})

it('leaves React its own copy of a link when an equal entry goes first', async () => {
  const link = { rel: 'canonical', href: 'https://example.com/' }
  const app = (hasEntry, hasLink, text) => h('p', null, hasEntry && h(Input, { input: { link: [link] } }), hasLink && h('link', link), text)
  const { render } = await mount(app(true, true, 'one'))
  await render(app(false, true, 'two'))
  expect(document.querySelectorAll('link[rel=canonical]')).toHaveLength(1)
  await render(app(false, false, 'three'))
  expect([document.querySelector('link[rel=canonical]'), document.body.textContent]).toEqual([null, 'three'])
})

it('brings init back when an error boundary mounts <html> anew', async () => {
  class Boundary extends Component {
    state = {}
    static getDerivedStateFromError = () => ({ hasFailed: true })
    render() {
      return this.state.hasFailed ? page('Sorry') : this.props.children
    }
  }
  function App({ fails }) {
    if (fails) throw new Error('Broken')
    return page('Welcome')
  }
  const head = createHead({ init })
  const app = fails => h(UnheadProvider, { head }, h(Boundary, null, h(App, { fails })))
  const root = await takeDocument(() => createRoot(document, { onCaughtError() {} }))
  await act(async () => root.render(app(false)))
  expect(readInit()).toEqual(['de', 'Ada'])
  await act(async () => root.render(app(true)))
  await expect.poll(() => [document.body.textContent, ...readInit()]).toEqual(['Sorry', 'de', 'Ada'])
})

it('brings init back when React clears the document after a mismatch', async () => {
  document.documentElement.lang = 'de'
  document.head.innerHTML = '<meta name="author" content="Ada">'
  document.body.innerHTML = '<p>Server</p>'
  const errors = []
  const app = h(UnheadProvider, { head: createHead({ init }) }, page(h('main', null, 'Client')))
  await takeDocument(() => hydrateRoot(document, app, { onRecoverableError: error => errors.push(error) }))
  expect([errors.length, document.body.textContent, ...readInit()]).toEqual([1, 'Client', 'de', 'Ada'])
})

it('waits for a root that React has yet to render, also with a pushed entry', async () => {
  document.title = 'Home'
  const container = document.body.appendChild(document.createElement('div'))
  const head = createHead()
  onTestFinished(head.push({ title: 'Default' }).dispose)
  const root = await takeDocument(() => createRoot(container))
  expect(document.title).toBe('Home')
  await act(async () => root.render(h(UnheadProvider, { head })))
  expect(document.title).toBe('Default')
})

it('does not flash a layout\'s title in Strict Mode while its page has yet to hydrate', async () => {
  document.title = 'Page'
  const never = new Promise(() => {})
  const app = h('div', null, h(Input, { input: { title: 'Layout' } }), h(Suspense, null, h(() => use(never))))
  const { titles } = await mount(app, { strict: true, markup: '<div><!--$--><p></p><!--/$--></div>' })
  expect(new Set(titles)).toEqual(new Set(['Page']))
})
