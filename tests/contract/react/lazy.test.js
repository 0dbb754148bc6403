import * as hooks from '@unhead/react'
import { createHead, UnheadProvider } from '@unhead/react/server'
import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import { beforeAll, expect, it } from 'vitest'
import { describeInBrowser } from '../../support/browser.js'
import { bundle } from '../../support/bundle.js'
import { toPage } from '../page.js'
import { createApp } from './lazy-app.js'

/** Runs in the browser: plays `steps`, lets the engine in before the one at `arrival`, and tells what the head shows. */
async function play(modules, { head: headKind, provider, hooks, steps, arrival, markup }) {
  const { React, createApp, createRoot, hydrateRoot } = modules
  const until = async (condition) => {
    while (!condition()) await new Promise(resolve => setTimeout(resolve))
  }
  window.requestIdleCallback = () => {}
  const [engine, first, second] = Array.from({ length: 3 }, () => Promise.withResolvers())
  const gates = { first, second }
  const { App, controls } = createApp(hooks.map(kind => modules[`${kind}Hooks`]), { first: first.promise, second: second.promise })
  const head = modules[headKind].createHead({ lazyPlugins: () => engine.promise })
  const container = Object.assign(document.createElement('div'), { innerHTML: markup ?? '' })
  const app = React.createElement(modules[provider].UnheadProvider, { head }, React.createElement(App))
  const root = markup ? hydrateRoot(container, app) : createRoot(container)
  if (!markup) root.render(app)
  await until(() => controls.open)
  for (const [index, step] of [...steps, undefined].entries()) {
    if (index === arrival) await Promise.all([engine.resolve([]), head.load?.()])
    if (step === 'dialog') controls.open()
    gates[step]?.resolve()
    if (!step) break
    await until(() => controls[step])
    // React forgets that a boundary has waited when it renders it again.
    controls[step]()
    await new Promise(resolve => setTimeout(resolve, 5))
  }
  await until(() => head.entries.size === 10)
  await head.settled()
  const shown = [document.title, ...[...document.querySelectorAll('meta[name^=node-]')].map(meta => meta.content)].join()
  root.unmount()
  await until(() => !document.querySelector('meta[name^=node-]'))
  return shown
}

/** Runs in the browser: hydrates the page, renders it again, and tells whether that has asked for the engine. */
async function renderAgain(modules, kind) {
  const { React, createApp, hydrateRoot, lazy } = modules
  const pause = () => new Promise(resolve => setTimeout(resolve, 20))
  window.requestIdleCallback = () => {}
  let isAsked = false
  const { App, controls } = createApp([modules[`${kind}Hooks`]], {})
  const head = lazy.createHead({ lazyPlugins: async () => (isAsked = true, []) })
  hydrateRoot(document.querySelector('#app'), React.createElement(lazy.UnheadProvider, { head }, React.createElement(App)))
  while (!controls.first || !controls.second) await pause()
  for (const name of ['layout', 'first', 'footer']) controls[name]()
  await pause()
  const asks = [isAsked]
  controls.open()
  while (document.title !== 'dialog') await pause()
  return [...asks, isAsked]
}

describeInBrowser('a lazy head in React', ({ open }) => {
  const routes = {}
  let markup, html
  beforeAll(async () => {
    for (const mode of ['development', 'production']) routes[`/${mode}.js`] = await bundle(`export * from './lazy-client.js'`, { mode, resolveDir: import.meta.dirname })
    const head = createHead()
    markup = renderToString(h(UnheadProvider, { head }, h(createApp([hooks], {}).App)))
    html = await toPage(head, markup)
  })
  const run = (page, script, argument, mode = 'production') => page.evaluate(`import('/${mode}.js').then(modules => (${script})(modules, ${JSON.stringify(argument)}))`)
  const openBlank = () => open('<!doctype html><title>Blank</title><body>', { routes })
  const EAGER = { head: 'eager', provider: 'eager', hooks: ['eager'] }

  it.each([['lazy'], ['eager']])('asks for the engine at a change, and not at a render with an equal input, with %s hooks', async (kind) => {
    const page = await open(html, { routes })
    // The development build reports an id that differs from the server's.
    expect(await run(page, renderAgain, kind, 'development')).toEqual([false, true])
    expect(page.problems).toEqual([])
  })

  it.each([['hydrate', true], ['are revealed', false]])('orders boundaries that %s as an eager head does, whenever the engine arrives', { timeout: 120_000 }, async (_, hydrates) => {
    const page = await openBlank()
    const histories = {
      'dialog,layout,first,second,footer,dialog': ['second', 'first', 'dialog'],
      'first,layout,second,footer,dialog,first': ['second', 'dialog', 'first'],
    }
    for (const [expected, steps] of Object.entries(histories)) {
      const history = { steps, markup: hydrates ? markup : undefined }
      expect(await run(page, play, { ...history, ...EAGER })).toBe(expected)
      for (const [hooks, arrival] of [[['lazy'], 0], [['lazy'], 2], [['lazy'], 3], [['lazy', 'eager'], 3], [['eager', 'lazy'], 3]])
        expect(await run(page, play, { ...history, head: 'lazy', provider: 'lazy', hooks, arrival }), `${hooks} hooks, engine at ${arrival}`).toBe(expected)
    }
    expect(page.problems).toEqual([])
  })

  it('works with each kind of head, provider and hook', { timeout: 120_000 }, async () => {
    const page = await openBlank()
    const kinds = ['eager', 'lazy']
    for (const head of kinds) for (const provider of kinds) for (const kind of kinds) {
      const shown = await run(page, play, { head, provider, hooks: [kind], markup, steps: ['second', 'first', 'dialog'], arrival: 3 })
      expect(shown, `${head} head, ${provider} provider, ${kind} hooks`).toBe('dialog,layout,first,second,footer,dialog')
    }
    expect(page.problems).toEqual([])
  })

  it('takes { head } outside a component, and has a Head, in a production build', async () => {
    const page = await openBlank()
    expect(await run(page, async ({ React: { createElement: h }, createRoot, lazy, lazyHooks: { Head, useSeoMeta } }) => {
      const head = lazy.createHead()
      useSeoMeta({ description: 'First' }, { head }).patch({ description: 'Second' })
      createRoot(document.createElement('div')).render(h(lazy.UnheadProvider, { head }, h(Head, null, h('title', null, 'Page'))))
      while (document.title !== 'Page') await new Promise(resolve => setTimeout(resolve))
      return document.querySelector('meta[name=description]').content
    })).toBe('Second')
    expect(page.problems).toEqual([])
  })
})
