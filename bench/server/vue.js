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

export const rows = [{
  name: 'Vue, 10 components, with its own render',
  prepare: () => async (id) => {
    const head = createHead()
    await renderToString(createSSRApp(() => pageCalls(id).map(call => h(Part, { call }))).use(head))
    return toPage(renderSSRHead(head))
  },
}]
