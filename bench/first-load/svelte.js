import { useHead, useSeoMeta } from '@unhead/svelte'
import { createHead, UnheadContextKey } from '@unhead/svelte/client'
import { hydrate } from 'svelte'

function App(_, { product }) {
  useHead({ title: () => product.name })
  useSeoMeta({ description: 'Boils in three minutes.', ogImage: () => product.image })
}

hydrate(App, { target: document.body, props: { product: { name: 'Kettle', image: '/kettle.png' } }, context: new Map([[UnheadContextKey, createHead()]]) })
