import { useHead } from '@unhead/react'
import { createHead, renderDOMHead, UnheadProvider } from '@unhead/react/client'
import { createElement as h, useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { plainInputs } from '../components.js'
import { HelmetPart, HelmetProvider } from '../helmet.js'

/** Mounts ten parts that stay and one that changes, and returns the function that changes it. */
function mount(Provider, props, Part) {
  let change
  function Changing() {
    const [content, setContent] = useState('First')
    change = setContent
    return h(Part, { input: { meta: [{ name: 'description', content }] } })
  }
  flushSync(() => createRoot(document.querySelector('main')).render(h(Provider, props, ...plainInputs(0).map(input => h(Part, { input })), h(Changing))))
  return index => flushSync(() => change(`Change ${index}`))
}

export const rows = [{
  name: 'React, a state changes one tag of 60',
  prepare() {
    const head = createHead({ render: () => false })
    const change = mount(UnheadProvider, { head }, ({ input }) => void useHead(input))
    return (index) => {
      change(index)
      renderDOMHead(head, { document })
    }
  },
  others: { 'react-helmet-async': () => mount(HelmetProvider, null, HelmetPart) },
}]
