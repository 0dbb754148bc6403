import { useHead } from '@unhead/vue'
import { createHead } from '@unhead/vue/server'
import { explain } from 'unhead/validate'
import { expect, test } from 'vitest'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'

test('an entry carries its component\'s name', async () => {
  const head = createHead({ disableDefaults: true })
  await renderToString(createSSRApp({ name: 'ProductPage', setup: () => useHead({ title: 'T' }) && (() => null) }).use(head))
  expect(explain(head).identities[0].winner.entry.name).toBe('ProductPage')
})
