import * as composables from '@unhead/vue'
import { createHead, renderSSRHead } from '@unhead/vue/server'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { toPage } from '../../tests/core/differential-document.js'
import { pageCalls } from '../components.js'

const Part = {
  props: ['call'],
  setup({ call: [name, input] }) {
    composables[name](input)
    return () => h('p')
  },
}

const BarePart = { props: ['call'], setup: () => () => h('p') }
const appOf = (component, id) => createSSRApp(() => pageCalls(id).map(call => h(component, { call })))

export const rows = [{
  name: 'Vue, 10 components, with its own render',
  prepare: () => async (id) => {
    const head = createHead()
    await renderToString(appOf(Part, id).use(head))
    return toPage(renderSSRHead(head))
  },
  others: { framework: () => id => renderToString(appOf(BarePart, id)) },
}]
