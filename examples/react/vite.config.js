import { Unhead } from '@unhead/react/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [Unhead({ lazyHead: true })],
})
