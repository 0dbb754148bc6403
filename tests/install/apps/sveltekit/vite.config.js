import { createHash } from 'node:crypto'
import { VERSION } from '@sveltejs/kit'
import adapter from '@sveltejs/adapter-node'
import { sveltekit } from '@sveltejs/kit/vite'
import { Unhead } from '@unhead/svelte/vite'
import { SITE, THEME } from './heads.js'

const origin = process.env.SITE_URL
// A prerendered page can have no nonce, so its policy needs the hashes of the inline scripts.
const hashes = [THEME, ...SITE.script.map(script => script.innerHTML)].map(code => `sha256-${createHash('sha256').update(code).digest('base64')}`)

export default {
  plugins: [
    sveltekit({
      adapter: adapter({ precompress: false }),
      csp: { directives: { 'script-src': ['self', ...hashes] } },
      ...VERSION.startsWith('2.') ? { prerender: { crawl: false, origin } } : { prerender: { crawl: false }, paths: { origin } },
    }),
    process.env.LAZY_HEAD && Unhead({ lazyHead: true }),
  ],
}
