import { component } from './support.js'
import { enableProdMode, inject, PendingTasks, resource, signal } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { provideServerRendering, renderApplication } from '@angular/platform-server'
import { injectHead, provideClientHead, Unhead, UnheadInjectionToken, useHead, useHeadSafe, useSeoMeta } from '@unhead/angular'
import * as lazy from '@unhead/angular/lazy'
import { PromisesPlugin } from '@unhead/angular/plugins'
import { provideServerHead } from '@unhead/angular/server'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { outline } from '../../../tests/core/differential-document.js'

enableProdMode()

const page = (head = '', html = '', body = '') => `<!doctype html><html${html}><head>${head}</head><body${body}><app-root></app-root></body></html>`

async function render(root, { document = page(), providers = provideServerHead() } = {}) {
  const bootstrap = context => bootstrapApplication(root, { providers: [provideServerRendering(), providers] }, context)
  return outline(await renderApplication(bootstrap, { document })).filter(line => !line.startsWith('<app-root'))
}

const appWith = input => component('app-root', () => useHead(input))

test('the tags of index.html beat the defaults and lose to entries', async () => {
  const own = '<meta name="viewport" content="width=500"><title>Own</title><meta name="description" content="Own"><meta name="author" content="Own">'
  const root = appWith({ titleTemplate: '%s | Site', meta: [{ name: 'description', content: 'Entry' }], bodyAttrs: { class: 'entry' } })
  expect(await render(root, { document: page(own, ' lang="fr"', ' class="own"') })).toEqual([
    '<html lang="fr">',
    '<meta charset="utf-8">',
    '<meta content="width=500" name="viewport">',
    '<title>Site',
    '<meta content="Own" name="author">',
    '<meta content="Entry" name="description">',
    '<body class="own entry">',
  ])
})

test('init beats index.html, loses to components, and renders where no component asks for the head', async () => {
  const options = { document: page('<title>Own</title>'), providers: provideServerHead({ init: [{ title: 'Init' }] }) }
  expect(await render(component('app-root'), options)).toContain('<title>Init')
  expect(await render(appWith({ title: 'App' }), options)).toContain('<title>App')
})

test('the server head wins over the client head in either order', async () => {
  const both = [provideClientHead({ init: [{ title: 'Client' }] }), provideServerHead()]
  for (const providers of [both, both.toReversed()])
    expect(await render(appWith({ titleTemplate: title => `${title ?? 'No title'}!` }), { providers })).toContain('<title>No title!')
})

test('text stays text', async () => {
  const pieces = ['</title>', '</script>', '</noscript>', '<!--', '-->', '<img src=x>', '&amp;', '&', '"', '\'', '$&', '\u00A0', '😀', '</head>', ' ', 'a']
  let text
  const root = component('app-root', () => useHead({
    title: text,
    meta: [{ name: 'description', content: text }],
    script: [{ type: 'application/json', textContent: { text }, tagPosition: 'bodyClose' }],
    bodyAttrs: { 'data-text': text },
  }))
  await fc.assert(fc.asyncProperty(fc.array(fc.constantFrom(...pieces)), async (parts) => {
    text = `[${parts.join('')}]`
    const lines = await render(root, { providers: provideServerHead({ disableDefaults: true }) })
    expect(lines.slice(0, -1)).toEqual(['<html>', `<title>${text}`, `<meta content="${text}" name="description">`, `<body data-text="${text}">`])
    expect(JSON.parse(lines.at(-1).replace('<script type="application/json">', ''))).toEqual({ text })
  }), { seed: 1, numRuns: 60 })
})

test('a noscript keeps its markup, and its text is escaped once', async () => {
  const lines = await render(appWith({ noscript: [{ innerHTML: '<img src=/pixel?a&b>', tagPosition: 'bodyOpen' }, { textContent: '1 < 2' }] }))
  expect(lines).toEqual(expect.arrayContaining(['<noscript><img src=/pixel?a&b>', '<noscript>1 &lt; 2']))
})

test('the styles of a component stay in the head', async () => {
  const root = component('app-root', () => useHead({ style: ['a { color: red }'] }), '', [], { styles: ['b { color: blue }'] })
  expect((await render(root)).filter(line => line.startsWith('<style'))).toEqual([expect.stringContaining('blue'), '<style>a { color: red }'])
})

test('signals are read once the application is stable, a title template among them', async () => {
  const root = component('app-root', () => {
    const product = resource({ loader: async () => 'Kettle' })
    useHead({ title: product.value, titleTemplate: signal('%s | Shop') })
  })
  expect(await render(root)).toContain('<title>Kettle | Shop')
})

test('a component that goes during the request leaves no tags', async () => {
  const spinner = component('app-spinner', () => useHead({ title: 'Loading' }))
  const root = component('app-root', (self) => {
    self.isLoading = signal(true)
    useHead({ title: 'Loaded' })
    inject(PendingTasks).run(() => new Promise(resolve => setTimeout(resolve)).then(() => self.isLoading.set(false)))
  }, '@if (isLoading()) { <app-spinner /> }', [spinner])
  expect(await render(root)).toContain('<title>Loaded')
})

test('a value that never arrives holds the page only until the timeout', async () => {
  const root = appWith({ title: new Promise(() => {}), meta: [{ name: 'author', content: 'Here' }] })
  const lines = await render(root, { document: page('<title>Own</title>'), providers: provideServerHead({ plugins: [PromisesPlugin], timeout: 1 }) })
  expect(lines).toEqual(expect.arrayContaining(['<title>Own', '<meta content="Here" name="author">']))
})

test.each([-1, Number.NaN, '5s', null])('a timeout of %s is refused', (timeout) => {
  expect(() => provideServerHead({ timeout })).toThrow(/^\[unhead\] The timeout is/)
})

test('a getter that throws fails the request, and the error names its place', async () => {
  await expect(render(appWith({ title: () => JSON.parse('{') }))).rejects.toThrow(/\[unhead\].*title/)
})

test('the Unhead service and the token give the head, whose methods need no injection context', async () => {
  let heads
  const root = component('app-root', () => {
    const unhead = inject(Unhead)
    heads = [unhead, inject(UnheadInjectionToken), injectHead()]
    unhead.useHead({ title: signal('Home') })
    inject(PendingTasks).run(async () => {
      await null
      unhead.useSeoMeta({ description: 'Late' })
      unhead.useHeadSafe({ script: [{ src: '/untrusted.js' }] })
      unhead.useScript('/sdk.js', { trigger: 'server' })
    })
  })
  const lines = await render(root, { providers: provideServerHead({ disableDefaults: true }) })
  expect(lines.filter(line => /title|meta|script/.test(line))).toEqual(['<title>Home', expect.stringContaining('/sdk.js'), '<meta content="Late" name="description">'])
  expect(new Set(heads).size).toBe(1)
})

test('the composables of /lazy have made their entries when they return, and give the same page', async () => {
  const sizes = []
  const appOf = ({ useHead, useSeoMeta, useHeadSafe }) => component('app-root', () => {
    useHead({ title: 'First' }).patch({ title: signal('Patched') })
    useSeoMeta({ ogTitle: () => 'Flat' })
    useHeadSafe({ meta: [{ name: 'author', content: 'Safe' }], script: [{ innerHTML: 'unsafe()' }] })
    sizes.push(injectHead().entries.size)
  })
  const lines = await render(appOf(lazy), { providers: [provideServerHead(), lazy.provideClientHead()] })
  expect(lines).toEqual(expect.arrayContaining(['<title>Patched', '<meta content="Flat" property="og:title">', '<meta content="Safe" name="author">']))
  expect(lines).toEqual(await render(appOf({ useHead, useSeoMeta, useHeadSafe })))
  expect(sizes[0]).toBe(sizes[1])
})
