// @vitest-environment jsdom
import { useHead } from '@unhead/vue'
import { expect, it, vi } from 'vitest'
import { getCurrentInstance } from 'vue'
import { mount } from './support.js'

it('warns once, and still writes, when Vue\'s private fields are not as expected', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { head } = mount(() => {
    delete getCurrentInstance().suspenseId
    useHead({ title: 'One' })
    useHead({ title: 'Two' })
  })
  await head.settled()
  expect([document.title, warn.mock.calls]).toEqual(['Two', [[expect.stringContaining('version of Vue')]]])
})
