import { useHead } from '@unhead/react'
import { createHead, renderSSRHead, UnheadProvider } from '@unhead/react/server'
import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import { plainInputs } from '../components.js'
import { HelmetPart, HelmetProvider } from '../helmet.js'

const Part = ({ input }) => void useHead(input)
const BarePart = () => {}
const page = (component, id) => h('html', null, h('head'), h('body', null, ...plainInputs(id).map(input => h(component, { input }))))

export const rows = [{
  name: 'React, 10 components, with its own render',
  prepare: () => (id) => {
    const head = createHead({ disableDefaults: true })
    const html = renderToString(h(UnheadProvider, { value: head }, page(Part, id)))
    return html.replace('</head>', () => `${renderSSRHead(head).headTags}</head>`)
  },
  others: {
    'react-helmet-async': () => id => renderToString(h(HelmetProvider, null, page(HelmetPart, id))),
    'framework': () => id => renderToString(page(BarePart, id)),
  },
}]
