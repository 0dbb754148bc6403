// The app that the devtools panel is tested on: a page for each framework behind one dev server, with no index.html.
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import { Unhead } from '@unhead/bundler'
import vue from '@vitejs/plugin-vue'
import { createServer } from 'vite'
import solid from 'vite-plugin-solid'
import { sources } from '../../../tests/support/sources.js'

export const MARKUP = '<img src=x onerror="window.ran = true">'

export const FILES = {
  'editor.sh': '#!/bin/sh\necho "$@" > "$(dirname "$0")/opened.txt"\n',
  'public/stats.js': 'window.stats = {}',
  'public/kettle.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1200 630"><path d="M0 0h1200v630H0z" fill="#f3d9b1"/><circle cx="600" cy="315" r="170" fill="#b5562b"/></svg>',
  'src/App.vue': `<script setup>
import { useHead, useScript } from '@unhead/vue'
import { Head } from '@unhead/vue/components'
import { onMounted, ref } from 'vue'
import Markup from './Markup.vue'
import Product from './Product.vue'
const props = defineProps(['path'])
const path = ref(props.path)
useHead({ titleTemplate: '%s | Shop', title: 'Welcome', meta: [{ name: 'description', content: 'Everything for the kitchen.' }] })
useScript('/stats.js')
const chat = useScript('/chat.js', { trigger: 'manual' })
onMounted(() => window.app = { chat, go: to => history.pushState(null, '', path.value = to) })
</script>
<template>
  <Head><meta name="author" content="Shop"></Head>
  <main><Product v-if="path === '/kettle'" /><Markup v-if="path === '/markup'" /></main>
</template>`,
  'src/Product.vue': `<script setup>
import { defineProduct, defineWebPage, defineWebSite, useSchemaOrg } from '@unhead/schema-org/vue'
import { useHead, useSeoMeta } from '@unhead/vue'
import { onMounted, ref } from 'vue'

const price = ref('')
useSeoMeta({ title: () => 'Copper kettle' + price.value, description: 'Two litres, hammered by hand.', ogImage: 'https://shop.example/kettle.svg' })
useHead({ link: [{ rel: 'canonical', href: 'https://shop.example/kettle' }], meta: [{ name: 'robots', content: () => price.value ? 'index' : null }] })
useSchemaOrg([defineWebSite({ name: 'Shop' }), defineWebPage(), defineProduct({ name: 'Copper kettle', image: '/kettle.svg', offers: { price: 49, priceCurrency: 'EUR' } })])
onMounted(() => price.value = ', €49')
</script>
<template><h1>Kettle</h1></template>`,
  'src/Markup.vue': `<script setup>
import { useHead, useScript, useSeoMeta } from '@unhead/vue'
import { onMounted, ref } from 'vue'

const text = ${JSON.stringify(MARKUP)}
const late = ref('')
useHead({ link: [{ rel: 'canonical', href: text }], script: [{ type: 'application/ld+json', innerHTML: { '@type': text, [text]: [text] } }] })
useSeoMeta({ title: () => text + late.value, description: text, ogImage: () => late.value && window.image })
useScript({ key: text, loader: () => ({}) })
onMounted(() => late.value = '!')
</script>
<template><p /></template>`,
  'src/vue.js': `import { createHead } from '@unhead/vue/client'
import { ValidatePlugin } from '@unhead/vue/plugins'
import { createSSRApp } from 'vue'
import App from './App.vue'

const head = window.head = createHead({ init: [{ htmlAttrs: { lang: 'en' } }], plugins: [ValidatePlugin({ onReport() {}, rules: { 'og-missing-title': 'off' } })] })
createSSRApp(App, { path: location.pathname }).use(head).mount('div')
window.addTypo = () => head.push({ meta: [{ name: 'descripton', content: 'a' }] })`,
  'src/server.js': `import { createHead, transformHtmlTemplate } from '@unhead/vue/server'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import App from './App.vue'

export async function render(path, page) {
  const head = createHead({ init: [{ meta: [{ name: 'generator', content: 'The server' }] }] })
  return transformHtmlTemplate(head, page(await renderToString(createSSRApp(App, { path }).use(head))))
}`,
  // It hydrates the whole document, with a head that no call in the app makes.
  'src/react.jsx': `import { Head, useHead } from '@unhead/react'
import { UnheadProvider } from '@unhead/react/client'
import { createElement as h } from 'react'
import { hydrateRoot } from 'react-dom/client'
function Page() {
  useHead({ title: 'First' })
  return <div><Head><meta name="author" content="Shop" /></Head></div>
}
hydrateRoot(document, h('html', null, h('head'), h('body', null, h(UnheadProvider, null, h(Page)))))`,
  'src/Solid.jsx': `import { useHead } from '@unhead/solid-js'
export default function Page() {
  useHead({ title: 'First' })
  return <p />
}`,
  'src/solid.js': `import { createHead, UnheadContext } from '@unhead/solid-js/client'
import { createComponent, render } from 'solid-js/web'
import Page from './Solid.jsx'
render(() => createComponent(UnheadContext.Provider, { value: createHead(), get children() { return createComponent(Page, {}) } }), document.querySelector('div'))`,
  'src/Page.svelte': `<p>Svelte</p>
<script>
  import { useHead } from '@unhead/svelte'
  useHead({ title: 'First' })
</script>`,
  'src/svelte.js': `import { createHead, UnheadContextKey } from '@unhead/svelte/client'
import { mount } from 'svelte'
import Page from './Page.svelte'
mount(Page, { target: document.querySelector('div'), context: new Map([[UnheadContextKey, createHead()]]) })`,
}

export const BASE = '/assets/'

/** Renders the pages. Only React's, which has no hot updates here, names Vite's client. */
function servePages(vite) {
  vite.middlewares.use((request, response, next) => {
    const path = request.url
    if (path.startsWith(BASE)) return next()
    if (/\.\w+$/.test(path)) {
      request.url = BASE + path.slice(1)
      return next()
    }
    const name = /^\/(react|solid|svelte)$/.exec(path)?.[1] ?? 'vue'
    const scripts = [...name === 'react' ? ['@vite/client'] : [], `@fs${vite.config.root}/src/${name}.${name === 'react' ? 'jsx' : 'js'}`].map(src => `<script type="module" src="${BASE}${src}"></script>`)
    const page = app => `<!doctype html><html><head><link rel="icon" href="data:,">${scripts.join('')}</head><body><div>${app}</div></body></html>`
    response.setHeader('content-type', 'text/html; charset=utf-8').setHeader('content-security-policy', `style-src 'self'`)
    if (name !== 'vue') return response.end(page(''))
    vite.ssrLoadModule('/src/server.js').then(({ render }) => render(path, page)).then(html => response.end(html), next)
  })
}

/** Starts the dev server on a folder with `FILES`. The editor is a script that writes its arguments to `opened.txt`. */
export async function startApp(root) {
  chmodSync(process.env.LAUNCH_EDITOR = join(root, 'editor.sh'), 0o755)
  const vite = await createServer({
    root,
    base: BASE,
    configFile: false,
    logLevel: 'silent',
    appType: 'custom',
    server: { host: '127.0.0.1', port: 0 },
    optimizeDeps: { noDiscovery: true, include: ['react', 'react-dom', 'react-dom/client', 'react/jsx-dev-runtime'] },
    plugins: [Unhead({ validate: false }).vite(), sources, vue(), svelte({ configFile: false }), solid({ include: /Solid/ }), { name: 'pages', configureServer: servePages }],
  })
  return vite.listen()
}
