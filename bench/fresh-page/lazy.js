import { useHead, useSeoMeta } from 'unhead'
import { createHead } from 'unhead/lazy'
import { useLayout, useProduct } from '../shop.js'

export function hydrate() {
  const head = createHead()
  useLayout({ useHead }, head)
  useProduct({ useHead, useSeoMeta }, head, 1)
  head.finishHydration()
}

export const rows = [{ name: 'evaluate the lazy client and hydrate', step: 'hydrate', others: { 'eager Unhead': 'client.js' } }]
