// @vitest-environment jsdom
import { Head } from '@unhead/react'
import Helmet from '@unhead/react/helmet'
import { act, createElement as h, Suspense, use } from 'react'
import { expect, it, vi } from 'vitest'
import { mount } from './support.js'

it('Head follows its children, and calls the latest handler', async () => {
  const [stale, onLoad] = [vi.fn(), vi.fn()]
  const tree = (title, handler) => h(Head, null, title && h('title', null, title), h('script', { src: '/a.js', onLoad: handler }))
  const app = await mount(tree('One', stale))
  await app.render(tree(false, onLoad))
  document.querySelector('script').dispatchEvent(new Event('load'))
  expect([app.titles, stale.mock.calls.length, onLoad.mock.calls.length]).toEqual([['One', ''], 0, 1])
})

it('Head warns once about a child, however often it renders', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const app = await mount(h(Head, null, h('p')))
  await app.render(h(Head, null, h('p')))
  expect(warn).toHaveBeenCalledOnce()
  warn.mockRestore()
})

it('Helmet needs no provider, and lets the nested one win until it goes', async () => {
  const layout = page => h('div', null, h(Helmet, { defaultTitle: 'Site', titleTemplate: '%s | Site' }, h('meta', { name: 'description', content: 'Site' })), page)
  const state = () => [document.title, [...document.querySelectorAll('meta')].map(meta => meta.content), document.body.className]
  const app = await mount(layout(h(Helmet, null, h('title', null, 'Page'), h('meta', { name: 'description', content: 'Page' }), h('body', { className: 'page' }))), { provide: false, strict: true })
  expect(state()).toEqual(['Page | Site', ['Page'], 'page'])
  await app.render(layout())
  expect(state()).toEqual(['Site', ['Site'], ''])
})

it('Helmet tells onChangeClientState the head, and the elements that came and went', async () => {
  const onChangeClientState = vi.fn()
  const app = await mount(h(Helmet, { onChangeClientState, title: 'One', meta: [{ name: 'a', content: 'b' }] }))
  const meta = document.querySelector('meta')
  await app.render(h(Helmet, { onChangeClientState, title: 'Two' }))
  expect(onChangeClientState.mock.calls).toEqual([
    [expect.objectContaining({ title: 'One', metaTags: [{ name: 'a', content: 'b' }] }), { metaTags: [meta] }, {}],
    [expect.objectContaining({ title: 'Two', metaTags: [] }), {}, { metaTags: [meta] }],
  ])
})

it('Helmet takes the innermost template among those that a boundary reveals together', async () => {
  const { promise, resolve } = Promise.withResolvers()
  const Page = () => use(promise)
  await mount(h(Suspense, null, h(Helmet, { titleTemplate: '%s | Site' }), h(Page)))
  await act(async () => resolve(h(Helmet, { titleTemplate: '%s | Blog', title: 'Post' })))
  expect(document.title).toBe('Post | Blog')
})
