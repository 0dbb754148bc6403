import { Unhead } from '@unhead/vue/vite'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [vue({ features: { prodHydrationMismatchDetails: true } }), Unhead({ lazyHead: true })],
})
