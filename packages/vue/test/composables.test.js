// @vitest-environment jsdom
import { createUnhead, headSymbol, injectHead, resolveUnrefHeadInput, useHead, useSeoMeta, useServerHead, VueHeadMixin } from '@unhead/vue'
import { createHead } from '@unhead/vue/client'
import { createHead as createServerHead, renderSSRHead } from '@unhead/vue/server'
import { VueResolver } from '@unhead/vue/utils'
import { createHead as createCoreHead } from 'unhead/client'
import { createHead as createCoreServerHead } from 'unhead/server'
import { describe, expect, test } from 'vitest'
import { computed, createApp, createSSRApp, defineAsyncComponent, effectScope, h, inject, nextTick, onMounted, onServerPrefetch, reactive, ref, shallowRef, Suspense } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { meta, mount } from './support.js'

const titled = (title, render = () => null) => ({ setup: () => (useHead({ title }), render) })

async function serverHead(component, prepare) {
  const head = createServerHead({ disableDefaults: true })
  const app = createSSRApp(component).use(head)
  prepare?.(app)
  await renderToString(app)
  return renderSSRHead(head).headTags
}

describe.each([
  ['a ref', text => ({ title: text })],
  ['a computed', text => ({ title: computed(() => text.value) })],
  ['a getter that returns a ref', text => ({ title: () => text })],
  ['a ref deep inside', text => ({ title: shallowRef({ textContent: text }) })],
  ['a reactive object', text => reactive({ title: text })],
  ['a computed head', text => computed(() => ({ title: text.value }))],
  ['a ref as the template', text => ({ title: 'x', titleTemplate: computed(() => ((value => () => value)(text.value))) })],
])('%s', (_, inputOf) => {
  test('is in the DOM by the next tick', async () => {
    const text = ref('One')
    mount(() => void useHead(inputOf(text)))
    await nextTick()
    expect(document.title).toBe('One')
    text.value = 'Two'
    await nextTick()
    expect(document.title).toBe('Two')
  })

  test('gives the server its latest value', async () => {
    const text = ref('One')
    function setup() {
      useServerHead(inputOf(text))
      onServerPrefetch(async () => text.value = 'Two')
      return () => null
    }
    expect(await serverHead({ setup })).toBe('<title>Two</title>')
  })
})

test('a push onto a reactive list adds a tag', async () => {
  const list = reactive([])
  mount(() => void useHead({ meta: list }))
  list.push({ name: 'a', content: '1' })
  await nextTick()
  expect(meta('a')).toBe('1')
})

test('head.push opens refs on both sides', async () => {
  const input = { title: ref('Pushed'), meta: [{ name: 'a', content: computed(() => 'b') }] }
  const { head } = mount(() => {})
  const entry = head.push(input)
  await nextTick()
  expect([document.title, meta('a')]).toEqual(['Pushed', 'b'])
  entry.dispose()
  expect(renderSSRHead(createServerHead({ init: [input] })).headTags).toContain('<title>Pushed</title>')
})

test('VueResolver and resolveUnrefHeadInput open refs', () => {
  const input = { title: ref('A'), meta: () => [ref({ name: 'a', content: () => ref('b') })] }
  expect(resolveUnrefHeadInput(ref(input))).toEqual({ title: 'A', meta: [{ name: 'a', content: 'b' }] })
  expect(createUnhead(renderSSRHead, { propResolvers: [VueResolver], init: [input] }).render().headTags).toBe('<title>A</title>\n<meta name="a" content="b">')
})

describe('outside components', () => {
  test('the head is found under runWithContext, and an effect scope ends the entry', async () => {
    const head = createHead()
    const app = createApp({}).use(head)
    const [scope, text] = [effectScope(), ref('One')]
    expect(app.runWithContext(() => [injectHead(), inject(headSymbol)]).every(found => found === head)).toBe(true)
    scope.run(() => app.runWithContext(() => useSeoMeta({ description: text })))
    text.value = 'Two'
    await nextTick()
    expect(meta('description')).toBe('Two')
    scope.stop()
    await nextTick()
    expect([meta('description'), head.entries.size]).toEqual([undefined, 0])
  })

  test("a store's entry outlives the component that first used the store", async () => {
    const [store, shown, text] = [effectScope(true), ref(true), ref('One')]
    const User = { setup: () => (store.run(() => useHead({ title: text })), () => null) }
    mount(() => () => shown.value && h(User))
    shown.value = false
    await nextTick()
    text.value = 'Two'
    await nextTick()
    expect(document.title).toBe('Two')
    store.stop()
  })

  test('an inner scope ends its entry before the component goes', async () => {
    let scope
    const { head } = mount(() => void (scope = effectScope()).run(() => useHead({ title: 'Inner' })))
    expect(head.entries.size).toBe(1)
    scope.stop()
    expect(head.entries.size).toBe(0)
  })

  test('an entry still follows its refs when the component that patched it has gone', async () => {
    const [shown, text] = [ref(true), ref('One')]
    mount(() => {
      const entry = useHead()
      const Child = { setup: () => (entry.patch({ title: text }), () => null) }
      return () => shown.value && h(Child)
    })
    shown.value = false
    await nextTick()
    text.value = 'Two'
    await nextTick()
    expect(document.title).toBe('Two')
  })

  test('a head whose push and dispose are wrapped, as by Nuxt, sees both', () => {
    const head = createHead()
    const { push } = head
    const calls = []
    head.push = (...parameters) => {
      const entry = push(...parameters)
      const { dispose } = entry
      calls.push('push')
      return Object.assign(entry, { dispose: () => (calls.push('dispose'), dispose()) })
    }
    useHead({ title: 'A' }, { head }).dispose()
    expect(calls).toEqual(['push', 'dispose'])
  })
})

describe('order', () => {
  const late = component => ({ setup: async () => (await null, () => h(component)) })

  test.each([
    ['below nested async set-ups', () => [h(Suspense, () => h(late(late(titled('first'))))), h(titled('last'))]],
    ['in an async component', () => [h(defineAsyncComponent(async () => titled('first'))), h(titled('last'))]],
    ['that awaits inside an async component', () => h(defineAsyncComponent(async () => ({ render: () => [h(Suspense, () => h(late(titled('first')))), h(titled('last'))] })))],
    ['below a prefetch', () => [h({ serverPrefetch: async () => {}, render: () => h(titled('first')) }), h(titled('last'))]],
    ['in the later of two async siblings', () => h(Suspense, () => h('div', [h(late(late(titled('first')))), h(late(titled('last')))]))],
  ])('an entry %s keeps its place in the tree', async (_, render) => {
    expect(await serverHead(titled('root', render))).toBe('<title>last</title>')
    const { head } = mount(titled('root', render))
    await expect.poll(() => head.entries.size).toBe(3)
    await head.settled()
    expect(document.title).toBe('last')
  })

  test("a child beats its parent's head.push on the server", async () => {
    const setup = () => (useHead({ title: 'a' }), injectHead().push({ title: 'b' }), () => h(titled('child')))
    expect(await serverHead({ setup })).toBe('<title>child</title>')
  })

  test('a call from onMounted is later than the children, and ends with its component', async () => {
    const shown = ref(true)
    const Parent = { setup: () => (onMounted(() => useHead({ title: 'Mounted' })), () => h(titled('child'))) }
    const { head } = mount(() => () => shown.value && h(Parent))
    await nextTick()
    expect(document.title).toBe('Mounted')
    shown.value = false
    await nextTick()
    expect(head.entries.size).toBe(0)
  })
})

describe('the Options API', () => {
  const prepare = app => app.mixin(VueHeadMixin)
  const Child = { head: { meta: [{ name: 'a', content: 'b' }] }, render: () => null }
  const Page = {
    data: () => ({ name: 'One' }),
    head() {
      return { title: this.name }
    },
    render() {
      return h('button', { onClick: () => this.name = 'Two' }, h(Child))
    },
  }

  test('follows the head option of each component', async () => {
    const { container, head } = mount(Page, { prepare })
    container.querySelector('button').click()
    await nextTick()
    expect([document.title, meta('a'), head.entries.size]).toEqual(['Two', 'b', 2])
  })

  test('renders on the server', async () => {
    expect(await serverHead(Page, prepare)).toBe('<title>One</title>\n<meta name="a" content="b">')
  })
})

describe('a head from the core', () => {
  test('follows refs in the browser', async () => {
    const text = ref('one')
    const head = createCoreHead()
    mount(() => void useSeoMeta({ title: text, description: computed(() => text.value) }, { head }))
    expect([document.title, meta('description')]).toEqual(['one', 'one'])
    text.value = 'two'
    await nextTick()
    expect([document.title, meta('description')]).toEqual(['two', 'two'])
  })

  test('opens refs on the server', async () => {
    const head = createCoreServerHead({ disableDefaults: true })
    await renderToString(createSSRApp(titled(ref('Home'))).provide(headSymbol, head))
    expect(renderSSRHead(head).headTags).toBe('<title>Home</title>')
  })
})
