// Svelte's ordinary mode. The contract suite runs with `experimental.async`.
import { fileURLToPath } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { bundleSvelte } from '../../../tests/contract/svelte/bundle.js'
import { describeInBrowser } from '../../../tests/support/browser.js'

describeInBrowser('in a browser', ({ open }) => {
  let script
  beforeAll(async () => {
    script = await bundleSvelte(fileURLToPath(new URL('fixtures/client.js', import.meta.url)))
  })

  async function run(steps, argument) {
    const page = await open('<!doctype html><title>Blank</title>', { routes: { '/kit.js': script } })
    const result = await page.evaluate(`import('/kit.js').then(({ kit }) => (${steps})(kit, ${JSON.stringify(argument)}))`)
    expect(page.problems).toEqual([])
    return result
  }

  test.each([false, true])('runes and stores update the head in one pass (with PromisesPlugin: %s)', async (withPlugin) => {
    const metasOf = text => Object.fromEntries(['state', 'author', 'accessor', 'store', 'derived-store', 'dollar'].map(name => [name, text]))
    expect(await run(async ({ start, task, metas, PromisesPlugin }, withPlugin) => {
      const passes = []
      const hooks = { 'dom:rendered': () => void passes.push([document.title, metas()]) }
      const { app } = await start('Inputs', {}, { hooks, plugins: withPlugin ? [PromisesPlugin] : [] })
      app.change('two')
      await task()
      return passes
    }, withPlugin)).toEqual([['ONE | one', metasOf('one')], ['TWO | two', metasOf('two')]])
  })

  test('entries follow the order of the tree, through snippets, and those mounted later come last', async () => {
    expect(await run(async ({ start, task, metas }) => {
      const { app } = await start('Nested')
      const first = Object.keys(metas())
      app.open()
      await task()
      return [first.join(' '), Object.keys(metas()).join(' ')]
    })).toEqual(['root layout page widget footer', 'root layout page widget footer dialog form'])
  })

  test('a head from the core follows stores', async () => {
    expect(await run(async ({ createCoreHead, start, task, useHead, writable }) => {
      const [head, title] = [createCoreHead(), writable('one')]
      await start('Probe', { setup: () => useHead({ title }, { head }) })
      const first = document.title
      title.set('two')
      await task()
      return [first, document.title]
    })).toEqual(['one', 'two'])
  })

  test('the document is up to date after `await tick()`', async () => {
    expect(await run(async ({ start, tick }) => {
      const { app } = await start('Inputs')
      app.change('two')
      await tick()
      return document.title
    })).toBe('TWO | two')
  })

  test('a patch and a later state change of the same tick make one pass', async () => {
    expect(await run(async ({ start, task, metas }) => {
      const { app, head } = await start('Inputs')
      const passes = []
      head.hooks.hook('dom:rendered', () => void passes.push([metas().direct, document.title]))
      head.push({ meta: [{ name: 'direct', content: 'yes' }] })
      app.change('two')
      await task()
      return passes
    })).toEqual([['yes', 'TWO | two']])
  })

  test('a store is subscribed to once, and let go on unmount, as is an observable', async () => {
    expect(await run(async ({ start, task, unmount, useHead, readable, BehaviorSubject, metas }) => {
      const log = []
      const subject = new BehaviorSubject('one')
      const store = readable('Store', () => (log.push('start'), () => log.push('stop')))
      const { app } = await start('Probe', { setup: () => useHead({ title: store, meta: [{ name: 'subject', content: subject }] }) })
      subject.next('two')
      await task()
      log.push(document.title, metas().subject)
      await unmount(app)
      await task()
      return [...log, subject.observed, document.title]
    })).toEqual(['start', 'Store', 'two', 'stop', false, 'Blank'])
  })

  test('a getter is called once for each change', async () => {
    expect(await run(async ({ start, task, useHead, writable }) => {
      const store = writable('one')
      let calls = 0
      await start('Probe', { setup: () => useHead({ title: () => (calls++, store) }) })
      const first = calls
      store.set('two')
      await task()
      return [first, calls, document.title]
    })).toEqual([1, 2, 'two'])
  })

  test('patch() and useHead() work inside an effect, which does not pick up what their getters read', async () => {
    expect(await run(async ({ start, task, metas }) => {
      const { app } = await start('Effects')
      app.setText('two')
      await task()
      app.setOther('three')
      await task()
      return [document.title, metas(), app.countRuns()]
    })).toEqual(['two', { 'other': 'three', 'made-two': 'two' }, 2])
  })

  test('a component without runes patches from a reactive statement', async () => {
    expect(await run(async ({ start, task }) => {
      const { app } = await start('Legacy')
      const first = document.title
      app.setTitle('two')
      await task()
      return [first, document.title]
    })).toEqual(['one', 'two'])
  })

  test('a failed component leaves nothing, and a getter does not run once its block is gone', async () => {
    expect(await run(async ({ start, task }) => {
      const { app, head } = await start('Guarded')
      const first = document.title
      app.signOut()
      await task()
      return [first, document.title, head.entries.size]
    })).toEqual(['User', 'Layout', 1])
  })
})
