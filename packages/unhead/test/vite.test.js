import { createHead } from 'unhead/server'
import { htmlTagsToHead } from 'unhead/vite'
import { expect, test } from 'vitest'

const render = tags => createHead({ disableDefaults: true, init: [htmlTagsToHead(tags)] }).render()

test('each tag goes where Vite would inject it, with its attributes and its text', () => {
  expect(render([
    { tag: 'script', attrs: { 'src': '/a.js', 'defer': true, 'async': false, 'id': undefined, 'data-a': true }, injectTo: 'head' },
    { tag: 'script', attrs: { src: '/first.js', defer: true } },
    { tag: 'noscript', children: '<img src="/a.gif">', injectTo: 'body-prepend' },
    { tag: 'script', attrs: { class: 'a' }, children: 'run("%s")', injectTo: 'body' },
  ])).toMatchObject({
    headTags: '<script src="/first.js" defer></script>\n<script src="/a.js" defer data-a=""></script>',
    bodyTagsOpen: '<noscript><img src="/a.gif"></noscript>',
    bodyTags: '<script class="a">run("%s")</script>',
  })
})

test('the input has the form that Unhead gives', () => {
  expect(htmlTagsToHead([])).toEqual({})
  expect(htmlTagsToHead([{ tag: 'meta', attrs: { name: 'a', content: 'b' } }])).toEqual({ meta: [{ name: 'a', content: 'b', processTemplateParams: false, tagPriority: 'high' }] })
})

test('several bases become the one that a browser would obey', () => {
  const bases = [{ attrs: { href: '/last/', target: '_top' }, injectTo: 'head' }, { attrs: { href: '/first/' } }, { attrs: { href: '/second/' } }]
  expect(render(bases.map(base => ({ tag: 'base', ...base }))).headTags).toBe('<base href="/first/" target="_top">')
})

test.for([
  [{ tag: 'div' }, 'only base, link'],
  [{ tag: 'title', children: 'a' }, 'only base, link'],
  [{ tag: 'noscript', children: [{ tag: 'img' }] }, 'nested tags'],
  [{ tag: 'base', attrs: { href: '/' }, injectTo: 'body' }, 'in the body'],
  [{ tag: 'script', attrs: { src: '/a.js' }, injectTo: 'foot' }, '"foot"'],
  [{ tag: 'script', attrs: { innerHTML: 'a()' } }, '"innerHTML"'],
  [{ tag: 'script', attrs: { 'a b': 'c' } }, '"a b"'],
  [{ tag: 'meta', attrs: { name: 'a' } }, 'no content'],
  [{ tag: 'link', attrs: { rel: 'a' } }, 'no href'],
  [{ tag: 'script' }, 'no attributes'],
])('%o is refused, not lost', ([tag, reason]) => {
  expect(() => htmlTagsToHead([tag])).toThrow(reason)
})
