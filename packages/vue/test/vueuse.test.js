import { beforeAll, expect, test } from 'vitest'
import { bundleWithVue } from '../../../tests/contract/vue/bundle.js'
import { describeInBrowser } from '../../../tests/support/browser.js'

const HELPERS = `
  import { useHead, useSeoMeta } from '@unhead/vue'
  import { createHead } from '@unhead/vue/client'
  import { PromisesPlugin } from '@unhead/vue/plugins'
  import { computedAsync, createReusableTemplate, useAsyncState, useFetch, useMagicKeys, useMemoize, useScroll, useStorage, watchThrottled } from '@vueuse/core'
  import { useClamp, useProjection } from '@vueuse/math'
  import { useExtractedObservable } from '@vueuse/rxjs'
  import { BehaviorSubject } from 'rxjs'
  import { createApp, h, ref } from 'vue'

  Object.assign(window, {
    useHead, useSeoMeta, computedAsync, createReusableTemplate, useAsyncState, useFetch, useMagicKeys, useMemoize, useScroll,
    useStorage, watchThrottled, useClamp, useProjection, useExtractedObservable, BehaviorSubject, h, ref,
    state: {},
    start(setup) {
      window.app = createApp({ setup: () => setup() ?? (() => null) }).use(createHead({ plugins: [PromisesPlugin] }))
      app.mount('#app')
    },
  })`
/* global useHead, useSeoMeta, computedAsync, createReusableTemplate, useAsyncState, useFetch, useMagicKeys, useMemoize, useScroll,
   useStorage, watchThrottled, useClamp, useProjection, useExtractedObservable, BehaviorSubject, h, ref, state */

describeInBrowser('VueUse drives the head', ({ open }) => {
  let script
  beforeAll(async () => void (script = await bundleWithVue(HELPERS, { format: 'iife' })))

  /** Mounts `setup`, and then takes each step and waits for the title that follows it. */
  async function follow(setup, first, ...steps) {
    const routes = { '/posts/1': '{"title":"First"}', '/posts/2': '{"title":"Second"}' }
    const page = await open('<!doctype html><title>Blank</title><div id="app" style="height:5000px"></div>', { script, routes })
    for (const [step, title] of [[`start(${setup})`, first], ...steps, ['app.unmount()', 'Blank']]) {
      await (typeof step === 'string' ? page.evaluate(`void (${step})`) : step(page))
      await expect.poll(() => page.title(), { timeout: 20_000 }).toBe(title)
    }
    expect(page.problems).toEqual([])
  }
  const hasClass = name => page => expect.poll(() => page.getAttribute('html', 'class'), { timeout: 20_000 }).toBe(name)

  test('useStorage keeps a theme class', () => follow(() => {
    localStorage.theme = 'dark'
    state.theme = useStorage('theme', 'light', undefined, { initOnMounted: true })
    useHead({ title: state.theme, htmlAttrs: { class: state.theme } })
  }, 'dark', [hasClass('dark'), 'dark'], ['state.theme.value = "light"', 'light'], [hasClass('light'), 'light']))

  test('useFetch', () => follow(() => {
    state.id = ref(1)
    const { data } = useFetch(() => `/posts/${state.id.value}`, { refetch: true }).json()
    useSeoMeta({ title: () => data.value?.title })
  }, 'First', ['state.id.value = 2', 'Second']))

  test('computedAsync', () => follow(() => {
    state.id = ref(1)
    useHead({ title: computedAsync(async () => (await (await fetch(`/posts/${state.id.value}`)).json()).title, 'Loading') })
  }, 'First', ['state.id.value = 2', 'Second']))

  test('useAsyncState', () => follow(() => {
    state.gate = Promise.withResolvers()
    useHead(useAsyncState(state.gate.promise, { title: 'Loading' }).state)
  }, 'Loading', ['state.gate.resolve({ title: "Loaded" })', 'Loaded']))

  test('useMemoize', () => follow(() => {
    let calls = 0
    state.id = ref(1)
    const titleOf = useMemoize(async id => `Post ${id}, call ${++calls}`)
    useHead({ title: () => titleOf(state.id.value) })
  }, 'Post 1, call 1', ['state.id.value = 2', 'Post 2, call 2'], ['state.id.value = 1', 'Post 1, call 1']))

  test('useExtractedObservable', () => follow(() => {
    state.room = ref('a')
    state.unread = { a: new BehaviorSubject(1), b: new BehaviorSubject(7) }
    const count = useExtractedObservable(state.room, name => state.unread[name])
    useHead({ title: () => `(${count.value}) Chat` })
  }, '(1) Chat', ['state.unread.a.next(2)', '(2) Chat'], ['state.room.value = "b"', '(7) Chat']))

  test('an observable as a value', () => follow(() => {
    useHead({ title: state.titles = new BehaviorSubject('One') })
  }, 'One', ['state.titles.next("Two")', 'Two']))

  test('watchThrottled', () => follow(() => {
    state.progress = ref(0)
    const entry = useHead({ title: 'Upload' })
    watchThrottled(state.progress, percent => entry.patch({ title: `${percent}%` }), { throttle: 50 })
  }, 'Upload', ['state.progress.value = 10', '10%'], ['state.progress.value = 100', '100%']))

  test('useClamp', () => follow(() => {
    state.count = ref(5)
    useHead({ title: useClamp(state.count, 0, 99) })
  }, '5', ['state.count.value = 500', '99'], ['state.count.value = -1', '0']))

  test('useScroll and useProjection', () => follow(() => {
    const hue = useProjection(useScroll(window).y, [0, 1000], [200, 300])
    useHead({ title: () => `Hue ${hue.value}` })
  }, 'Hue 200', ['scrollTo(0, 500)', 'Hue 250']))

  test('useMagicKeys', () => follow(() => {
    const { shift } = useMagicKeys()
    useHead({ title: () => shift.value ? 'Down' : 'Up', htmlAttrs: { class: { hints: shift } } })
  }, 'Up', [page => page.keyboard.down('Shift'), 'Down'], [hasClass('hints'), 'Down'], [page => page.keyboard.up('Shift'), 'Up']))

  test('a component inside createReusableTemplate', () => follow(() => {
    const [Define, Reuse] = createReusableTemplate()
    const Title = { props: ['text'], setup: props => (useHead({ title: () => props.text }), () => null) }
    state.texts = ref(['One', 'Two'])
    return () => [h(Define, null, ({ text }) => h(Title, { text })), ...state.texts.value.map(text => h(Reuse, { text }))]
  }, 'Two', ['state.texts.value[1] = "Changed"', 'Changed'], ['state.texts.value.pop()', 'One']))

  test('a call in a template of createReusableTemplate, which ends with the component that defines it', () => follow(() => {
    const [Define, Reuse] = createReusableTemplate()
    state.text = ref('One')
    return () => [h(Define, null, ({ text }) => (useHead({ title: text }), h('p'))), h(Reuse, { text: state.text.value })]
  }, 'One', ['state.text.value = "Two"', 'Two']))
})
