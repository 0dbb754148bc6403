// @vitest-environment jsdom
import { createHead } from '@unhead/vue/client'
import { useScript } from '@unhead/vue/scripts'
import { expect, it, vi } from 'vitest'
import { createApp, effectScope, reactive, ref, toRaw, watch } from 'vue'

const input = { key: 'a', loader: async () => ({}) }

it('a ref triggers the load, and the status is a ref that templates follow', async () => {
  const [isOpen, container] = [ref(false), document.createElement('div')]
  const app = createApp({
    setup() {
      const { status } = useScript(input, { trigger: isOpen })
      return () => status.value
    },
  }).use(createHead())
  app.mount(container)
  expect(container.textContent).toBe('awaitingLoad')
  isOpen.value = true
  await vi.waitFor(() => expect(container.textContent).toBe('loaded'))
  app.unmount()
})

it('an effect scope owns the callbacks, and Vue does not take the proxy for one of its own', async () => {
  const [head, effects, callback] = [createHead(), effectScope(), vi.fn()]
  const script = effects.run(() => useScript(input, { head, trigger: 'manual', scope: true }))
  script.onLoaded(callback)
  expect(toRaw(reactive({ proxy: script.proxy }).proxy) === script.proxy).toBe(true)
  effects.stop()
  await script.load()
  expect([script.status.value, script.signal.aborted, callback.mock.calls]).toEqual(['loaded', true, []])
})

it('a member or a status that is written to one handle shows in the others', async () => {
  const options = { head: createHead(), trigger: 'manual' }
  const [first, second, scoped] = [useScript(input, options), useScript(input, options), useScript(input, { ...options, scope: true })]
  const seen = []
  watch(second.status, status => seen.push(status), { flush: 'sync' })
  first.reload = 'shared'
  scoped.note = 'private'
  first.status.value = 'error'
  await first.load()
  first.remove()
  first.status.value = 'loaded'
  expect([second.reload, scoped.reload, second.note]).toEqual(['shared', 'shared', undefined])
  expect(seen).toEqual(['error', 'loading', 'loaded', 'removed', 'loaded'])
})

it('a handle that has outlived its scope serves the next, until that ends too', async () => {
  const [first, second, third, log] = [effectScope(), effectScope(), effectScope(), []]
  const script = first.run(() => useScript(input, { head: createHead(), trigger: 'manual' }))
  first.stop()
  second.run(() => script.onLoaded(() => log.push('second')))
  second.stop()
  third.run(() => {
    script.onLoaded(() => log.push('third'))
    watch(script.status, status => log.push(status), { flush: 'sync' })
  })
  await script.load()
  expect(log).toEqual(['loading', 'loaded', 'third'])
})
