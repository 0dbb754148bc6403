import { useHead } from '@unhead/react'
import { createHead, UnheadProvider } from '@unhead/react/server'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { explain } from 'unhead/validate'
import { expect, test } from 'vitest'

test('an entry carries its component\'s name', () => {
  const head = createHead({ disableDefaults: true })
  const ProductPage = () => void useHead({ title: 'T' })
  renderToString(createElement(UnheadProvider, { value: head }, createElement(ProductPage)))
  expect(explain(head).identities[0].winner.entry.name).toBe('ProductPage')
})
