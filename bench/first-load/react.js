import { useHead, useSeoMeta } from '@unhead/react'
import { createHead, UnheadProvider } from '@unhead/react/client'
import { createElement } from 'react'
import { hydrateRoot } from 'react-dom/client'

function Product({ name, image }) {
  useHead({ title: name })
  useSeoMeta({ description: 'Boils in three minutes.', ogImage: image })
  return createElement('h1', null, name)
}

hydrateRoot(document.querySelector('#app'), createElement(UnheadProvider, { value: createHead() }, createElement(Product, { name: 'Kettle', image: '/kettle.png' })))
