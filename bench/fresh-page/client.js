import { useHead, useSeoMeta } from 'unhead'
import { createHead, renderDOMHead } from 'unhead/client'
import { useLayout, useProduct } from '../shop.js'

// Both sides write once for each step, as they do under an adapter.
const head = createHead({ render: () => false })
const api = { useHead, useSeoMeta }
let entries

export function hydrate() {
  useLayout(api, head)
  entries = useProduct(api, head, 1)
  renderDOMHead(head, { document })
}

export function navigate(id = 2) {
  for (const entry of entries) entry.dispose()
  entries = useProduct(api, head, id)
  renderDOMHead(head, { document })
}

export const rows = [
  { name: 'evaluate the client and hydrate', step: 'hydrate' },
  { name: 'then navigate once', step: 'navigate' },
]
