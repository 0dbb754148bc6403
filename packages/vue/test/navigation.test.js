import { beforeAll, expect, test } from 'vitest'
import { bundleWithVue } from '../../../tests/contract/vue/bundle.js'
import { describeInBrowser } from '../../../tests/support/browser.js'

const HELPERS = `
  import * as vue from 'vue'
  import { useHead } from '@unhead/vue'
  import { createHead } from '@unhead/vue/client'

  const task = () => new Promise(resolve => setTimeout(resolve))
  window.kit = {
    ...vue,
    useHead,
    async until(condition) {
      for (const start = Date.now(); !condition(); await task())
        if (Date.now() - start > 20_000) throw new Error('Never true: ' + condition + document.documentElement.outerHTML)
      await task()
    },
    /** Mounts a layout. \`seen\` has the title and body class of each DOM pass, without repeats. */
    start(render, create = vue.createApp) {
      const seen = []
      const note = () => {
        const state = (document.title + ' ' + document.body.className).trim()
        if (seen.at(-1) !== state) seen.push(state)
      }
      const head = createHead({ hooks: { 'dom:rendered': note } })
      const app = create({ setup: () => (useHead({ title: 'Layout' }), render) }).use(head)
      app.mount('#app')
      return { app, head, seen }
    },
  }`

describeInBrowser('navigation', ({ open }) => {
  let script
  beforeAll(async () => void (script = await bundleWithVue(HELPERS, { format: 'iife' })))

  async function run(program, argument, html = '<div id="app"></div>') {
    const page = await open(`<!doctype html>${html}`, { script })
    const result = await page.evaluate(`(${program})(kit, ${JSON.stringify(argument)})`)
    expect(page.problems).toEqual([])
    return result
  }

  test.each([
    'Transition',
    'Transition div',
    'KeepAlive',
    'Suspense',
    'KeepAlive Suspense',
    'Transition KeepAlive',
    'Transition Suspense',
    'Transition KeepAlive Suspense',
  ])('under %s, the head goes from page to page with nothing between', async (wrappers) => {
    expect(await run(async (vue, names) => {
      const { h, ref, useHead, start, until } = vue
      const route = ref('a')
      const suspends = names.includes('Suspense')
      const pages = Object.fromEntries(['a', 'b'].map(name => [name, {
        setup() {
          // Without Suspense the old page leaves in the tick of the change, and must not read the new route.
          useHead({ title: () => suspends || route.value === name ? name : 'Stale', bodyAttrs: { class: name } })
          const render = () => h('p', name)
          return suspends ? new Promise(resolve => setTimeout(resolve, 0, render)) : render
        },
      }]))
      const wrap = (inner, name) => () => name === 'div'
        ? h('div', { key: route.value }, inner())
        : h(vue[name], name === 'Transition' ? { mode: 'out-in', duration: 20 } : {}, name === 'KeepAlive' ? [inner()] : inner)
      const { app, head, seen } = start(names.reduceRight(wrap, () => h(pages[route.value])))
      await until(() => document.title === 'a')
      seen.splice(0, seen.length - 1)
      for (const name of ['b', 'a', 'b']) {
        route.value = name
        await until(() => document.querySelector('#app').textContent === name && document.title === name)
      }
      const result = [[...seen], head.entries.size]
      app.unmount()
      await until(() => !head.entries.size)
      return result
    }, wrappers.split(' '))).toEqual([['a a', 'b b', 'a a', 'b b'], 2])
  })

  test.each(['Transition', 'Transition KeepAlive'])('under %s, a page keeps its head while it leaves, and others can change theirs', async (wrappers) => {
    expect(await run(async ({ h, ref, Transition, KeepAlive, Teleport, useHead, start, until }, keeps) => {
      const [route, theme] = [ref('a'), ref('light')]
      let finish
      const Dialog = { setup: () => (useHead({ meta: [{ name: 'dialog', content: 'a' }] }), () => h('dialog')) }
      const A = { setup: () => (useHead({ title: 'a' }), () => h('p', [h(Teleport, { to: 'body' }, [h(Dialog)])])) }
      const Untitled = { render: () => h('p', 'b') }
      const Theme = { setup: () => (useHead({ bodyAttrs: { class: theme } }), () => null) }
      const page = () => h(route.value === 'a' ? A : Untitled)
      const onLeave = (_, done) => finish = done
      const { seen } = start(() => [h(Theme), h(Transition, { mode: 'out-in', css: false, onLeave }, keeps ? () => h(KeepAlive, [page()]) : page)])
      await until(() => document.title === 'a')
      route.value = 'b'
      await until(() => finish)
      theme.value = 'dark'
      await until(() => document.body.className === 'dark')
      finish()
      await until(() => document.title === 'Layout' && !document.querySelector('meta[name=dialog]'))
      return seen
    }, wrappers.includes('KeepAlive'))).toEqual(['a light', 'a dark', 'Layout dark'])
  })

  test('a pending page applies nothing, and leaves nothing when it is abandoned', async () => {
    expect(await run(async ({ h, ref, Suspense, useHead, withAsyncContext, start, until }) => {
      const [route, text, gate] = [ref('a'), ref('a'), Promise.withResolvers()]
      const Child = { setup: () => (useHead({ bodyAttrs: { class: 'pending' } }), () => null) }
      let steps = 0
      const Slow = {
        async setup() {
          useHead({ title: 'Before' })
          steps++
          const [waited, restore] = withAsyncContext(() => gate.promise)
          await waited
          restore()
          useHead({ title: 'After' })
          steps++
          return () => null
        },
      }
      const page = title => ({ setup: () => (useHead({ title }), () => h('p')) })
      const pages = { a: page(text), b: { render: () => h('div', [h(Child), h(Slow)]) }, c: page('c') }
      const { head, seen } = start(() => h(Suspense, () => h(pages[route.value])))
      await until(() => document.title === 'a')
      route.value = 'b'
      await until(() => steps === 1)
      text.value = 'Still live'
      await until(() => document.title === 'Still live')
      route.value = 'c'
      await until(() => document.title === 'c')
      gate.resolve()
      await until(() => steps === 2)
      return [seen, head.entries.size]
    })).toEqual([['a', 'Still live', 'c'], 2])
  })

  test('a deactivated page has no effect through a ref, a patch or a new child, until it is back', async () => {
    expect(await run(async ({ h, ref, KeepAlive, useHead, start, until }) => {
      const [route, text, hasChild] = [ref('a'), ref('a'), ref(false)]
      let entry, isChildMounted
      const Child = { setup: () => (useHead({ bodyAttrs: { class: 'child' } }), isChildMounted = true, () => null) }
      const A = { setup: () => (entry = useHead({ title: text }), () => h('p', hasChild.value ? h(Child) : '')) }
      const B = { render: () => h('p') }
      const { seen } = start(() => h(KeepAlive, () => h(route.value === 'a' ? A : B)))
      await until(() => document.title === 'a')
      route.value = 'b'
      await until(() => document.title === 'Layout')
      text.value = 'Changed'
      entry.patch({ title: () => `${text.value}!` })
      hasChild.value = true
      await until(() => isChildMounted)
      const whileAway = [...seen]
      route.value = 'a'
      await until(() => document.title !== 'Layout')
      return [whileAway, seen.slice(whileAway.length)]
    })).toEqual([['a', 'Layout'], ['Changed! child']])
  })

  test("a page with a hydration strategy keeps the server's title until its turn", async () => {
    expect(await run(async ({ h, createSSRApp, defineAsyncComponent, useHead, start, until }) => {
      let hydrate
      const Page = { setup: () => (useHead({ title: 'Client' }), () => h('p')) }
      const Lazy = defineAsyncComponent({ loader: async () => Page, hydrate: run => void (hydrate = run) })
      const { head, seen } = start(() => h(Lazy), createSSRApp)
      await until(() => hydrate)
      head.invalidate()
      await head.settled()
      hydrate()
      await until(() => document.title === 'Client')
      return seen
    }, undefined, '<title>Server</title><div id="app"><p></p></div>')).toEqual(['Server', 'Client'])
  })
})
