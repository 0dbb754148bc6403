// @vitest-environment jsdom
import { createHead } from '@unhead/vue/client'
import { useScript } from '@unhead/vue/scripts'
import { expect, it, vi } from 'vitest'
import { createApp, effectScope, reactive, ref, toRaw } from 'vue'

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
