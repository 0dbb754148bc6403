import { injectHead, useHead } from '@unhead/vue'
import { createSSRApp, h, onMounted, ref, Suspense } from 'vue'
import { layout, product } from '../streaming-heads.js'

export function createApp(head, data) {
  const Product = {
    async setup() {
      const name = ref()
      // Set before the `await`, and changed by nothing but the ref.
      useHead(() => name.value && product(name.value), { head: injectHead() })
      onMounted(() => queueMicrotask(() => window.mounted = true))
      name.value = await data
      return () => h('p', name.value)
    },
  }
  return createSSRApp({
    setup() {
      const isHere = ref(true)
      useHead(layout)
      onMounted(() => window.leave = () => isHere.value = false)
      return () => h('main', [h('h1', 'Shop'), isHere.value ? h(Suspense, () => h(Product)) : null])
    },
  }).use(head)
}
