import { useHead } from '@unhead/vue'
import { createHead, renderDOMHead } from '@unhead/vue/client'
import { createApp, h, nextTick, ref } from 'vue'
import { plainInputs } from '../components.js'

export const rows = [{
  name: 'Vue, a ref changes one tag of 60',
  async prepare() {
    const text = ref('First')
    const part = input => h({ setup: () => useHead(input) && (() => null) })
    // Unhead's own batching waits for a timer, which is delay and not work.
    const head = createHead({ render: () => false })
    createApp(() => [...plainInputs(0), { meta: [{ name: 'description', content: text }] }].map(part)).use(head).mount('main')
    return async (index) => {
      text.value = `Change ${index}`
      await nextTick()
      renderDOMHead(head, { document })
    }
  },
}]
