import { createHead } from '@unhead/vue/client'
import { CanonicalPlugin, InferSeoMetaPlugin } from '@unhead/vue/plugins'
import { createWebHistory } from 'vue-router'
import { createApp } from './app.js'

const { app, router } = createApp(createWebHistory())
app.use(createHead({ plugins: [InferSeoMetaPlugin(), CanonicalPlugin({ canonicalHost: location.origin })] }))
router.isReady().then(() => app.mount('#app'))
