// @vitest-environment jsdom
import { component } from './support.js'
import { createEnvironmentInjector, effect, enableProdMode, inject, Injectable, Injector, PendingTasks, runInInjectionContext, signal } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { injectHead, provideClientHead, useHead } from '@unhead/angular'
import { createHead as createCoreHead } from 'unhead/client'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

enableProdMode()

let app
beforeEach(() => {
  document.head.innerHTML = '<title>Blank</title>'
  document.body.innerHTML = '<app-root></app-root>'
})
afterEach(async () => {
  if (app && !app.destroyed) app.destroy()
  await Promise.resolve()
})

async function start(root, options) {
  app = await bootstrapApplication(root, { providers: [provideClientHead(options)] })
  await app.whenStable()
  return runInInjectionContext(app.injector, injectHead)
}

async function title() {
  await app.whenStable()
  return document.title
}

test('a signal serves as a title template and as an event handler', async () => {
  const heard = []
  const [template, handler] = [signal('%s | Shop'), signal(() => heard.push('first'))]
  await start(component('app-root', () => useHead({ title: 'Home', titleTemplate: template, bodyAttrs: { onresize: handler } })))
  expect(await title()).toBe('Home | Shop')
  dispatchEvent(new Event('resize'))
  template.set(text => text.toUpperCase())
  handler.set(() => heard.push('second'))
  expect(await title()).toBe('HOME')
  dispatchEvent(new Event('resize'))
  expect(heard).toEqual(['first', 'second'])
})

test('a getter is first read when the inputs of its component are set', async () => {
  const seen = []
  const child = component('app-child', self => useHead({ title: () => (seen.push(self.name), self.name) }), '', [], { inputs: ['name'] })
  await start(component('app-root', undefined, `<app-child [name]="'Kettle'" />`, [child]))
  expect([await title(), seen]).toEqual(['Kettle', ['Kettle']])
})

test('an entry with no input is patched from an effect, and the signals of a patch are tracked', async () => {
  const [name, count] = [signal('One'), signal(0)]
  const run = vi.fn(entry => entry.patch({ title: count, titleTemplate: `${name()} %s` }))
  await start(component('app-root', () => {
    const entry = useHead()
    effect(() => run(entry))
  }))
  name.set('Two')
  expect(await title()).toBe('Two 0')
  count.set(1)
  expect(await title()).toBe('Two 1')
  expect(run).toHaveBeenCalledTimes(2)
})

test('static children come out in tree order, which is not the order that Angular creates them in', async () => {
  const named = (name, ...rest) => component(`app-${name}`, () => useHead({ meta: [{ name, content: name }] }), ...rest)
  const first = named('first', '<app-inner />', [named('inner')])
  await start(named('root', '<app-first /> @if (true) { <app-second /> } <app-third />', [first, named('second'), named('third')]))
  expect([...document.querySelectorAll('meta')].map(meta => meta.name)).toEqual(['root', 'first', 'inner', 'second', 'third'])
})

test('what arrives before the application is stable keeps tree order, also beside init', async () => {
  const [late, footer] = ['late', 'footer'].map(name => component(`app-${name}`, () => useHead({ title: name })))
  const root = component('app-root', (self) => {
    self.isLoaded = signal(false)
    inject(PendingTasks).run(() => vi.waitUntil(() => document.title === 'footer', 30_000).then(() => self.isLoaded.set(true)))
  }, '@if (isLoaded()) { <app-late /> } <app-footer />', [late, footer])
  const head = await start(root, { init: [{ title: 'Init' }] })
  expect([await title(), head.entries.size]).toEqual(['footer', 3])
})

test('the entry of a service loses to the page after it, and outlives the component that asked first', async () => {
  const isShown = signal(true)
  const Site = Injectable({ providedIn: 'root' })(class {
    entry = useHead({ title: 'Site' })
  })
  const page = component('app-page', () => (inject(Site), useHead({ title: 'Page' })))
  await start(component('app-root', self => (self.isShown = isShown, useHead({ title: 'App' })), '@if (isShown()) { <app-page /> }', [page]))
  expect(await title()).toBe('Page')
  isShown.set(false)
  expect(await title()).toBe('Site')
})

test('init is written with no component asking, follows signals and goes with the application', async () => {
  const name = signal('One')
  const head = await start(component('app-root'), { init: [false, { title: name }] })
  expect(await title()).toBe('One')
  name.set('Two')
  expect(await title()).toBe('Two')
  app.destroy()
  await head.settled()
  expect(document.title).toBe('Blank')
})

test('{ head } outside a component follows signals, and does nothing once the application is gone', async () => {
  const name = signal('One')
  const head = await start(component('app-root'))
  useHead({ title: name }, { head })
  await head.settled()
  expect(document.title).toBe('One')
  name.set('Two')
  expect(await title()).toBe('Two')
  app.destroy()
  useHead({ title: 'Too late' }, { head }).patch({ title: 'Later still' })
  await head.settled()
  expect([document.title, head.entries.size]).toEqual(['Blank', 0])
})

test('an entry goes with the injector that it was made in', async () => {
  await start(component('app-root'))
  const injector = createEnvironmentInjector([], app.injector)
  runInInjectionContext(injector, () => useHead({ title: 'Scoped' }))
  expect(await title()).toBe('Scoped')
  injector.destroy()
  expect(await title()).toBe('Blank')
})

test('a component that was destroyed during an await adds nothing', async () => {
  const isShown = signal(true)
  let injector
  const page = component('app-page', () => injector = inject(Injector))
  await start(component('app-root', self => self.isShown = isShown, '@if (isShown()) { <app-page /> }', [page]))
  isShown.set(false)
  await app.whenStable()
  runInInjectionContext(injector, () => useHead({ title: 'Too late' }))
  expect(await title()).toBe('Blank')
})

test('outside an injection context the error names the remedy', () => {
  expect(() => useHead({ title: 'Lost' })).toThrow(/^\[unhead\].*injection context, or pass \{ head \}/)
})

test('a head from the core takes a signal as its title template', async () => {
  const head = createCoreHead()
  await start(component('app-root', () => useHead({ title: 'Home', titleTemplate: signal(text => text.toUpperCase()) }, { head })))
  expect(await title()).toBe('HOME')
})
