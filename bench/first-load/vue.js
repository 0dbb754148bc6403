import { useHead, useSeoMeta } from '@unhead/vue'
import { createHead } from '@unhead/vue/client'
import { createSSRApp, h, ref } from 'vue'

createSSRApp({
  setup() {
    const product = ref({ name: 'Kettle', image: '/kettle.png' })
    useHead({ title: () => product.value.name })
    useSeoMeta({ description: 'Boils in three minutes.', ogImage: () => product.value.image })
    return () => h('h1', product.value.name)
  },
}).use(createHead()).mount('#app')
