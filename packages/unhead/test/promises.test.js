import { JSDOM } from 'jsdom'
import { BehaviorSubject, Subject } from 'rxjs'
import { writable } from 'svelte/store'
import { useSeoMeta } from 'unhead'
import { createHead } from 'unhead/client'
import { PromisesPlugin } from 'unhead/plugins'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { bareHead, linesOf } from './render.js'

afterEach(() => vi.restoreAllMocks())

const nextTask = () => new Promise(resolve => setTimeout(resolve))
const never = new Promise(() => {})

describe('on the server', () => {
  const serverHead = (...init) => bareHead({ plugins: [PromisesPlugin], init })

  test('settled() waits for values at any depth, and for those that they bring', async () => {
    const getter = vi.fn(async () => ({ meta: [Promise.resolve({ name: 'a', content: async () => nextTask().then(() => 'b') })] }))
    const head = serverHead(getter)
    useSeoMeta(head, { title: Promise.resolve('T'), ogImage: { url: async () => '/a.png' } })
    await head.settled()
    expect(linesOf(head)).toEqual(['<title>T</title>', '<meta name="a" content="b">', '<meta property="og:image" content="/a.png">'])
    expect(getter).toHaveBeenCalledOnce()
  })

  test('after the timeout, what has arrived is rendered, and no subscription is left', async () => {
    const [silent, ready] = [new Subject(), new BehaviorSubject('r')]
    const head = serverHead({ title: 'Fallback' }, { title: never, meta: [{ name: 'a', content: silent }, { name: 'b', content: ready }] })
    await head.settled({ timeout: 1 })
    expect(linesOf(head)).toEqual(['<title>Fallback</title>', '<meta name="b" content="r">'])
    expect([silent.observed, ready.observed]).toEqual([false, false])
  })

  test('a rejection is reported with its place, also one that comes before the first read', async () => {
    const report = vi.spyOn(console, 'error').mockImplementation(() => {})
    const head = serverHead({ title: 'T', meta: [{ name: 'a', content: Promise.reject(new Error('boom')) }] })
    await nextTask()
    await head.settled()
    expect([linesOf(head), report.mock.calls.map(([error]) => error.message)]).toEqual([['<title>T</title>'], ['[unhead] Cannot read meta[0].content: boom']])
  })

  test('an observable that ends empty does not keep settled() waiting', async () => {
    const source = new Subject()
    const head = serverHead({ title: source })
    const settled = head.settled()
    await nextTask()
    source.complete()
    await expect(settled).resolves.toBeUndefined()
  })
})

describe('on the client', () => {
  function setUp(input) {
    const { document } = new JSDOM().window
    const head = createHead({ document, plugins: [PromisesPlugin] })
    return { document, head, entry: head.push(input) }
  }

  test('the last good value stays while loading and after a rejection, and a stale result is ignored', async () => {
    const report = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { document, head, entry } = setUp({ title: Promise.resolve('first') })
    await head.settled()
    const slow = Promise.withResolvers()
    entry.patch({ title: slow.promise })
    expect(document.title).toBe('first')
    entry.patch({ title: Promise.resolve('newest') })
    await head.settled()
    slow.resolve('stale')
    entry.patch({ title: Promise.reject(new Error('boom')) })
    await head.settled()
    expect([document.title, report.mock.calls.length]).toEqual(['newest', 1])
  })

  test('a loading meta does not show the last value of another', async () => {
    const { document, head, entry } = setUp({ meta: [{ name: 'a', content: Promise.resolve('A') }] })
    await head.settled()
    entry.patch({ meta: [{ name: 'b', content: never }, { name: 'a', content: never }] })
    expect(document.head.innerHTML).toBe('<meta name="a" content="A">')
  })

  test('a getter\'s signal fires on patch and on dispose, and not for other changes', () => {
    const signals = []
    const input = { title: signal => signals.push(signal) && never }
    const { head, entry } = setUp(input)
    head.push({ title: 'other' })
    entry.patch(input)
    expect(signals.map(signal => signal.aborted)).toEqual([true, false])
    entry.dispose()
    expect(signals[1].aborted).toBe(true)
  })

  test('observables and stores drive the head until dispose', () => {
    const subject = new Subject()
    const stopped = vi.fn()
    const store = writable('de', () => stopped)
    const { document, entry } = setUp({ title: subject, htmlAttrs: { lang: store } })
    subject.next('A')
    subject.next('B')
    store.set('fr')
    expect([document.title, document.documentElement.lang]).toEqual(['B', 'fr'])
    entry.dispose()
    expect([subject.observed, stopped.mock.calls.length, document.title]).toEqual([false, 1, ''])
  })
})
