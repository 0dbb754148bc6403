// @vitest-environment jsdom
import { useHead } from '@unhead/vue'
import { expect, it } from 'vitest'
import { h, nextTick } from 'vue'
import { meta, mount } from './support.js'

const layoutWith = text => ({
  __hmrId: 'layout',
  setup(_, { slots }) {
    useHead({ title: text, meta: [{ name: 'author', content: text }] })
    return () => slots.default()
  },
})

it('keeps a layout below its page through a hot update', async () => {
  const runtime = globalThis.__VUE_HMR_RUNTIME__
  const Layout = layoutWith('Before')
  const Page = { setup: () => useHead({ title: 'Page' }) && (() => null) }
  runtime.createRecord('layout', Layout)
  mount(() => () => h(Layout, () => h(Page)))
  await nextTick()
  runtime.reload('layout', layoutWith('After'))
  await expect.poll(() => [document.title, meta('author')]).toEqual(['Page', 'After'])
})
