import adapter from '@sveltejs/adapter-node'
import { sveltekit } from '@sveltejs/kit/vite'
import { Unhead } from '@unhead/svelte/vite'

export default {
  plugins: [sveltekit({ adapter: adapter({ out: 'dist', precompress: false }) }), Unhead({ lazyHead: true })],
}
