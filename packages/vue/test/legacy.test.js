import { createHead, createServerHead, Head, legacyPlugins, renderHeadToString, useHead } from '@unhead/vue/legacy'
import { JSDOM } from 'jsdom'
import { expect, test } from 'vitest'
import { computed, createSSRApp, h, nextTick, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'

async function render(setup, head = createHead()) {
  await renderToString(createSSRApp({ setup: () => setup() ?? (() => null) }).use(head))
  return renderHeadToString(head)
}

test('renders the old fields, with no default tags', async () => {
  expect(await render(() => void useHead({
    title: computed(() => 'Home'),
    htmlAttrs: { lang: 'zh' },
    bodyAttrs: { class: 'a' },
    style: [{ children: ref('a > b {}') }],
    script: [{ src: '/a.js', body: true }],
  }))).toEqual({
    headTags: '<title>Home</title>\n<style>a > b {}</style>',
    htmlAttrs: ' lang="zh"',
    bodyAttrs: ' class="a"',
    bodyTags: '<script src="/a.js"></script>',
    bodyTagsOpen: '',
  })
})

test.each(['key', 'hid', 'vmid'])('%s dedupes', async (field) => {
  const { headTags } = await render(() => ['/a', '/b'].forEach(href => useHead({ link: [{ [field]: 'icon', rel: 'icon', href }] })))
  expect(headTags.match(/href="[^"]*"/g)).toEqual(['href="/b"'])
})

test('renderPriority counts on the old scale', async () => {
  const { headTags } = await render(() => void useHead({
    meta: [{ name: 'last', content: '1', renderPriority: 11 }, { name: 'plain', content: '1' }, { charset: 'utf-8' }, { name: 'first', content: '1', renderPriority: -3 }],
  }))
  expect(headTags.match(/first|charset|plain|last/g)).toEqual(['first', 'charset', 'plain', 'last'])
})

test('Head takes <html> and <body>', async () => {
  expect(await render(() => () => h(Head, () => [h('title', 'T'), h('html', { lang: 'de' }), h('body', { class: 'b' }), h('script', { body: true }, 'a()')])))
    .toMatchObject({ headTags: '<title>T</title>', htmlAttrs: ' lang="de"', bodyAttrs: ' class="b"', bodyTags: '<script>a()</script>' })
})

test.each([
  ['an entry', () => createHead({ titleTemplate: '%s | Site' })],
  ['a ref', () => createHead(ref({ titleTemplate: '%s | Site' }))],
  ['options', () => createHead({ init: [{ titleTemplate: '%s | Site' }] })],
  ['an entry and options', () => createHead({ titleTemplate: '%s | %site' }, { init: [{ templateParams: { site: 'Site' } }] })],
])('createHead takes %s', async (_, create) => {
  expect((await render(() => void useHead({ title: 'Home' }), create())).headTags).toBe('<title>Home | Site</title>')
})

test('createServerHead has the defaults and the legacy plugins', async () => {
  const head = createServerHead()
  expect([...head.plugins.keys()]).toEqual(legacyPlugins.map(({ key }) => key))
  expect((await render(() => {}, head)).htmlAttrs).toBe(' lang="en"')
})

test('the old methods add, follow and remove entries', async () => {
  const { document } = new JSDOM().window
  const head = createHead({ document })
  const [first, second] = [ref({ title: 'First' }), { title: 'Second' }]
  const remove = head.addReactiveEntry(first)
  head.addHeadObjs(second)
  head.updateDOM()
  expect(document.title).toBe('Second')
  head.removeHeadObjs(second)
  first.value.title = 'Changed'
  await nextTick()
  expect(document.title).toBe('Changed')
  expect(await head.headTags()).toMatchObject([{ tag: 'title', textContent: 'Changed' }])
  remove()
  expect(head.unhead.entries.size).toBe(0)
})

test('updateDOM writes to a document that the head was not made with', () => {
  const { document } = new JSDOM().window
  createHead({ title: 'Given' }).updateDOM(document)
  expect(document.title).toBe('Given')
})
