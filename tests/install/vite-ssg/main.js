import { useHead, useSeoMeta } from '@unhead/vue'
import { ViteSSG } from 'vite-ssg'
import { h } from 'vue'
import { RouterLink, RouterView } from 'vue-router'

const App = {
  setup() {
    useHead({ titleTemplate: '%s | Shop', htmlAttrs: { lang: 'de' } })
    return () => h('main', [h(RouterLink, { to: '/product' }, () => 'Product'), h(RouterView)])
  },
}

const page = seo => ({
  setup() {
    useSeoMeta(seo)
    return () => h('h1', seo.title)
  },
})

export const createApp = ViteSSG(App, {
  routes: [
    { path: '/', component: page({ title: 'Home', description: 'The front', ogType: 'website' }) },
    { path: '/product', component: page({ title: 'Kettle', description: 'Boils <water> & "more"' }) },
  ],
})
