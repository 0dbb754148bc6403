// @vitest-environment jsdom
import { useHead, useSeoMeta, useUnhead } from '@unhead/react'
import { defineWebSite, useSchemaOrg } from '@unhead/schema-org/react'
import { createHead, UnheadProvider } from '@unhead/react/client'
import { PromisesPlugin } from '@unhead/react/plugins'
import * as server from '@unhead/react/server'
import { act, Activity, Component, createElement as h, startTransition, Suspense, use, useEffect } from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { mount, Named, order } from './support.js'

const named = (name, props, ...children) => h(Named, { name, ...props }, ...children)
const boundary = child => h(Suspense, null, child)
const never = new Promise(() => {})

function Input({ input, options, children }) {
  useHead(input, options)
  return children
}

function Stall() {
  return use(never)
}

function silenceErrors() {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => report.mockRestore())
  return report
}

describe.for([false, true])('with StrictMode %s', (strict) => {
  it('keeps one entry for each call, and none after unmounting', async () => {
    const app = await mount(named('parent', {}, named('child')), { strict })
    expect([app.head.entries.size, app.titles, order()]).toEqual([2, ['child'], ['parent', 'child']])
    await app.unmount()
    expect([app.head.entries.size, document.head.innerHTML]).toEqual([0, ''])
  })

  it('leaves nothing of a render that suspends and is given up', async () => {
    const app = await mount(named('layout', {}, boundary(named('page', {}, h(Stall)))), { strict })
    expect([app.head.entries.size, new Set(app.titles)]).toEqual([1, new Set(['layout'])])
  })

  it('leaves nothing of an Activity that is rendered hidden', async () => {
    const app = await mount(named('layout', {}, h(Activity, { mode: 'hidden' }, named('page'))), { strict })
    expect([app.head.entries.size, new Set(app.titles)]).toEqual([1, new Set(['layout'])])
  })

  it('leaves nothing of a render that throws', async () => {
    silenceErrors()
    class Catch extends Component {
      state = {}
      static getDerivedStateFromError = () => ({ failed: true })
      render = () => this.state.failed ? null : this.props.children
    }
    const Throw = () => JSON.parse('{')
    const app = await mount(named('layout', {}, h(Catch, null, named('page', {}, h(Throw)))), { strict })
    expect([app.head.entries.size, new Set(app.titles)]).toEqual([1, new Set(['layout'])])
  })

  it('does not apply the input of a transition that is still pending', async () => {
    const app = await mount(boundary(named('old')), { strict })
    await act(async () => startTransition(() => app.start(boundary(named('new', {}, h(Stall))))))
    expect(app.titles).toEqual(['old'])
  })

  it('keeps the head of a page behind a fallback until the next page is there', async () => {
    const { promise, resolve } = Promise.withResolvers()
    const app = await mount(named('layout', {}, boundary(named('a', { key: 'a' }))), { strict })
    await app.render(named('layout', {}, boundary(named('b', { key: 'b', wait: promise }))))
    await act(async () => resolve())
    expect([app.titles, order()]).toEqual([['a', 'b'], ['layout', 'b']])
  })

  it('removes the head of a page that is unmounted behind a fallback', async () => {
    const app = await mount(named('layout', {}, boundary(named('page'))), { strict })
    await app.render(named('layout', {}, boundary(named('page', { wait: never }))))
    await app.render(named('layout'))
    expect([app.head.entries.size, document.title]).toEqual([1, 'layout'])
  })

  it('takes a hidden Activity out of the head, and brings it back at its rank with its latest input', async () => {
    const tree = (mode, name) => named('layout', {}, h(Activity, { mode }, named(name)), named('footer'))
    const app = await mount(tree('visible', 'a'), { strict })
    const seen = [order()]
    for (const [mode, name] of [['hidden', 'a'], ['hidden', 'b'], ['visible', 'b']]) {
      await app.render(tree(mode, name))
      seen.push(order())
    }
    const without = ['layout', 'footer']
    expect(seen).toEqual([['layout', 'a', 'footer'], without, without, ['layout', 'b', 'footer']])
  })

  it('puts what a boundary reveals in tree order', async () => {
    const [first, second] = [Promise.withResolvers(), Promise.withResolvers()]
    await mount(named('root', {}, boundary(named('a', { wait: first.promise }, named('a1'))), boundary(named('b', { wait: second.promise })), named('c')), { strict })
    for (const { resolve } of [second, first]) await act(async () => resolve())
    expect(order()).toEqual(['root', 'a', 'a1', 'b', 'c'])
  })

  it('hydrates boundaries in their own commits without a mutation', async () => {
    const tree = named('root', {}, boundary(named('a', {}, boundary(named('a1')), named('a2'))), h(Activity, null, named('b')), named('c'))
    const head = server.createHead()
    const markup = renderToString(h(server.UnheadProvider, { value: head }, tree))
    document.head.innerHTML = server.renderSSRHead(head).headTags
    const mutations = []
    const observer = new MutationObserver(records => mutations.push(...records))
    observer.observe(document.head, { subtree: true, childList: true, attributes: true, characterData: true })
    silenceErrors() // React warns when its two renderers share a context in one process.
    const app = await mount(tree, { strict, markup })
    expect([app.head.entries.size, mutations, order()]).toEqual([6, [], ['root', 'a', 'a1', 'a2', 'b', 'c']])
  })
})

describe('each render', () => {
  it('costs no patch for an equal inline object or getter', async () => {
    const tree = () => h(Input, { input: { title: () => 'Same', meta: [{ name: 'a', content: 'b' }] }, options: { tagPriority: 'low', onRendered() {} } })
    const app = await mount(tree())
    const updated = vi.fn()
    app.head.hooks.hook('entries:updated', updated)
    await app.render(tree())
    expect(updated).not.toHaveBeenCalled()
  })

  it('reads a stable getter again, but not a stable async one', async () => {
    let title = 'One'
    const [plain, load] = [() => title, vi.fn(async () => 'Loaded')]
    const tree = () => h(Input, { input: { title: plain } }, h(Input, { input: { meta: [{ name: 'node-x', content: load }] } }))
    const app = await mount(tree(), { plugins: [PromisesPlugin] })
    title = 'Two'
    await app.render(tree())
    await app.head.settled()
    expect([document.title, order(), load.mock.calls.length]).toEqual(['Two', ['Loaded'], 1])
  })

  it('follows a change of options, at the same rank', async () => {
    const tree = tagPriority => h(Input, { input: { title: 'parent' }, options: { tagPriority } }, named('child'))
    const app = await mount(tree())
    await app.render(tree('high'))
    await app.render(tree())
    expect(app.titles).toEqual(['child', 'parent', 'child'])
  })

  it('returns the same entry, whose patch outlasts an equal input', async () => {
    const entries = new Set()
    function Page() {
      const entry = useSeoMeta({ title: 'Rendered' })
      entries.add(entry)
      useEffect(() => entry.patch({ title: 'Patched' }), [entry])
    }
    const app = await mount(h(Page))
    await app.render(h(Page))
    expect([entries.size, document.title]).toEqual([1, 'Patched'])
  })

  it('returns the same entry from useSchemaOrg, and keeps its patch', async () => {
    const entries = new Set()
    function Page() {
      const entry = useSchemaOrg(defineWebSite({ name: 'Rendered' }))
      entries.add(entry)
      useEffect(() => entry.patch(defineWebSite({ name: 'Patched' })), [entry])
    }
    const app = await mount(h(Page))
    await app.render(h(Page))
    expect([entries.size, JSON.parse(document.querySelector('script').textContent)['@graph'][0].name]).toEqual([1, 'Patched'])
  })

  it('reports cyclic input and keeps the app and its last good head', async () => {
    const report = silenceErrors()
    const cyclic = () => {
      const templateParams = {}
      return { title: 'Bad', templateParams: Object.assign(templateParams, { templateParams }) }
    }
    const app = await mount(h(Input, { input: { title: 'Good' } }))
    for (const input of [cyclic(), cyclic()]) await app.render(h(Input, { input }))
    expect(document.title).toBe('Good')
    expect(report.mock.calls.map(([error]) => error.message)).toEqual(Array(2).fill(expect.stringContaining('cyclic')))
  })
})

describe('finding the head', () => {
  it('ties an entry with { head } to its component, with no provider', async () => {
    const options = { head: createHead() }
    const app = await mount(h(Input, { input: { title: 'One' }, options }), { provide: false })
    await app.render(h(Input, { input: { title: 'Two' }, options }))
    expect([document.title, options.head.entries.size]).toEqual(['Two', 1])
    await app.unmount()
    expect(options.head.entries.size).toBe(0)
  })

  it('makes one head for a provider that is given none', async () => {
    const heads = new Set()
    const Page = () => void heads.add(useUnhead())
    const tree = () => h(UnheadProvider, null, h(Page), named('page'))
    const app = await mount(tree(), { provide: false })
    await app.render(tree())
    expect([heads.size, document.title]).toEqual([1, 'page'])
  })

  it('moves the entries when the provider gets another head', async () => {
    const heads = [createHead(), createHead()]
    const app = await mount(h(UnheadProvider, { value: heads[0] }, named('page')), { provide: false })
    await app.render(h(UnheadProvider, { value: heads[1] }, named('page')))
    expect([heads.map(head => head.entries.size), document.title]).toEqual([[0, 1], 'page'])
  })

  it('names the remedy outside a component too', () => {
    expect(() => useHead({})).toThrow(/<UnheadProvider.*\{ head \}/)
  })
})
