// @vitest-environment jsdom
import { Head } from '@unhead/vue/components'
import { createHead, renderSSRHead } from '@unhead/vue/server'
import { expect, test, vi } from 'vitest'
import { createSSRApp, h, nextTick, reactive } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { meta, mount } from './support.js'

const page = state => ({
  components: { Head },
  setup: () => ({ state }),
  template: `
    <Head v-if="state.shown">
      <title>{{ state.name }} &amp; more</title>
      <html lang="de" :class="{ dark: state.dark }" />
      <body :style="{ marginTop: 0 }" />
      <meta v-if="state.dark" name="color-scheme" content="dark">
      <template v-for="tag in state.tags"><meta property="article:tag" :content="tag"></template>
      <!-- a comment -->
      <component :is="'style'">a > b {}</component>
      <noscript>{{ state.name }}</noscript>
    </Head>
    <Head><meta v-if="true" name="a" content="1"></Head>
    <Head><meta v-if="true" name="b" content="2"></Head>`,
})
const stateOf = () => reactive({ shown: true, name: '<One>', dark: true, tags: ['x', 'y'] })

test('renders its children on the server', async () => {
  const head = createHead({ disableDefaults: true, omitLineBreaks: true })
  await renderToString(createSSRApp(page(stateOf())).use(head))
  const { headTags, htmlAttrs, bodyAttrs, bodyTagsOpen } = renderSSRHead(head)
  expect([htmlAttrs, bodyAttrs]).toEqual([' lang="de" class="dark"', ' style="margin-top:0"'])
  expect(headTags).toMatch(/^<title>&lt;One(?:>|&gt;) &amp; more<\/title><style>a > b \{\}<\/style>/)
  expect([...headTags.matchAll(/content="(\w+)"/g)].map(match => match[1])).toEqual(['dark', 'x', 'y', '1', '2'])
  expect(bodyTagsOpen).toContain('<noscript>&lt;One')
})

test('follows its children, and takes them away when it goes', async () => {
  const state = stateOf()
  const { head } = mount(page(state))
  await head.settled()
  expect([document.title, meta('color-scheme'), document.documentElement.className]).toEqual(['<One> & more', 'dark', 'dark'])
  Object.assign(state, { name: 'Two', dark: false, tags: ['z'] })
  await nextTick()
  expect([document.title, meta('color-scheme'), meta('article:tag')]).toEqual(['Two & more', undefined, 'z'])
  state.shown = false
  await nextTick()
  expect([document.title, document.documentElement.lang, meta('a'), meta('b')]).toEqual(['', '', '1', '2'])
})

test('a string key dedupes, and a listener listens', async () => {
  const onLoad = vi.fn()
  const link = href => h(Head, () => h('link', { key: 'icon', rel: 'icon', href, onLoad }))
  mount(() => () => [link('/a'), link('/b')])
  await nextTick()
  const links = [...document.querySelectorAll('link')]
  expect(links.map(element => element.getAttribute('href'))).toEqual(['/b'])
  links[0].dispatchEvent(new Event('load'))
  expect(onLoad).toHaveBeenCalledOnce()
})

test('warns about a child that it cannot use, and keeps the rest', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  mount(() => () => h(Head, () => [h('div'), h({ render: () => null }), 'stray', h('title', 'Kept')]))
  await nextTick()
  expect(warn.mock.calls.map(([text]) => /cannot use (.*?)\. /.exec(text)[1])).toEqual(['<div>', 'a component', 'the text "stray"'])
  expect(document.title).toBe('Kept')
  warn.mockRestore()
})

test('takes a children prop as text', async () => {
  const head = createHead({ disableDefaults: true, omitLineBreaks: true })
  const tags = () => [
    h('title', { children: 'A < B' }),
    h('html', { lang: 'de', children: 'lost' }),
    h('script', { children: 'lost()' }, 'run()'),
    h('script', { type: 'application/ld+json', children: { name: '</script>' } }),
  ]
  await renderToString(createSSRApp({ render: () => h(Head, null, tags) }).use(head))
  expect(renderSSRHead(head)).toMatchObject({
    htmlAttrs: ' lang="de"',
    headTags: '<title>A &lt; B</title><script>run()</script><script type="application/ld+json">{"name":"\\u003C/script>"}</script>',
  })
})
