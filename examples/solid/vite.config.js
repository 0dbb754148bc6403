import { Unhead } from '@unhead/solid-js/vite'
import { defineConfig } from 'vite'
import solid from 'vite-plugin-solid'

export default defineConfig({
  plugins: [solid({ ssr: true }), Unhead({ lazyHead: true })],
  environments: {
    client: { build: { outDir: 'dist/client' } },
    ssr: { build: { outDir: 'dist/server', copyPublicDir: false, rolldownOptions: { input: 'src/entry-server.jsx' } } },
  },
})
