import { describe, expect, test } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { scriptOf } from './harness.js'

const script = await scriptOf('page.js')

describeInBrowser('server and client agree', ({ open }) => {
  /** `fill` runs on both kinds of head; `read` of both documents must give `expected`. */
  function both(name, fill, read, expected) {
    test(name, async () => {
      const page = await open('', { script })
      const results = await page.evaluate(`{
        const onServer = server.createHead({ disableDefaults: true }), target = frame();
        [onServer, client.createHead({ document: target })].forEach(${fill});
        [parse(pageOf(onServer)), target].map(${read})
      }`)
      expect(results).toEqual([expected, expected])
    })
  }
  const contents = selector => `d => attributes(d, ${JSON.stringify(selector)}, 'content')`
  const hrefs = d => attributes(d, 'link', 'href')
  const title = d => d.title
  const metas = d => [...d.querySelectorAll('meta')].map(meta => `${meta.name || meta.getAttribute('property')}=${meta.content}`)

  describe('on text', () => {
    both('entity text in an attribute', h => h.push({ meta: [{ name: 'description', content: 'Write &amp; for & and &copy 2026' }] }), contents('meta'), ['Write &amp; for & and &copy 2026'])
    both('dollar signs in a templated title', h => h.push({ titleTemplate: '%s | Shop', title: 'Save $$ and $& now $\'' }), title, 'Save $$ and $& now $\' | Shop')
    both('%s is a whole token', h => h.push({ titleTemplate: '%site - %s', title: 'T' }), title, '%site - T')
    both('%s in a title is text under a template function', h => h.push({ titleTemplate: t => `${t}!`, title: 'printf %s' }), title, 'printf %s!')
    both('noscript textContent is text', h => h.push({ noscript: [{ textContent: '<img src=x> a & b', tagPosition: 'bodyClose' }] }), d => [d.querySelectorAll('img').length, d.querySelector('noscript').textContent], [0, '<img src=x> a & b'])
    both('an inline script keeps its meaning', h => h.push({ script: [{ type: 'text/x-test', innerHTML: 'const script = 2; return ["<!--<script></ScRiPt>", 1<script ]' }], meta: [{ name: 'after', content: 'x' }] }), d => [new Function(d.querySelector('script').textContent)(), d.querySelectorAll('meta[name=after]').length], [['<!--<script></ScRiPt>', true], 1])
    both('a style keeps its meaning', h => h.push({ style: ['a::after{content:"</STYLE>"}'] }), d => d.querySelector('style').sheet.cssRules[0].style.content, '"</STYLE>"')
    both('a carriage return in an attribute', h => h.push({ meta: [{ name: 'a', content: 'x\r\ny' }] }), contents('meta'), ['x\r\ny'])
  })

  describe('on values', () => {
    both('a semicolon inside a style value', h => h.push({ bodyAttrs: { style: 'background-image:url("data:image/gif;base64,AAAA");color:red;mask-image:url(data:image/gif;base64,AA)' } }), d => [d.body.style.backgroundImage, d.body.style.color, d.body.style.maskImage], ['url("data:image/gif;base64,AAAA")', 'red', 'url("data:image/gif;base64,AA")'])
    both('camelCase style names', h => h.push({ bodyAttrs: { style: { 'backgroundColor': 'red', '--myVar': 1, 'margin': 0, 'WebkitLineClamp': 2 } } }), d => [d.body.style.backgroundColor, d.body.style.getPropertyValue('--myVar').trim(), d.body.style.margin, d.body.style.webkitLineClamp], ['red', '1', '0px', '2'])
    both('a repeated style property counts at its last place', h => h.push({ bodyAttrs: { style: 'margin-top:1px;margin:2px;margin-top:3px' } }), d => d.body.style.margin, '3px 2px 2px')
    both('a later shorthand beats an earlier longhand', (h) => {
      h.push({ bodyAttrs: { style: { margin: '1px', marginTop: '2px' } } })
      h.push({ bodyAttrs: { style: { margin: '3px' } } })
    }, d => d.body.style.margin, '3px')
    both('a style falls back to the last value that the browser knows', h => h.push({ bodyAttrs: { style: 'height:100vh;height:100dvh;width:1px;width:1unknown' } }), d => [d.body.style.height, d.body.style.width], ['100dvh', '1px'])
    both('a noscript with text goes into the body', h => h.push({ noscript: [{ textContent: 'a' }] }), d => d.querySelector('noscript').parentNode.localName, 'body')
    both('a shorthand that holds a variable', h => h.push({ bodyAttrs: { style: 'margin:var(--m)' } }), d => d.body.style.margin, 'var(--m)')
    both('one style value is one declaration', h => h.push({ bodyAttrs: { style: { color: 'red;position:fixed' } } }), d => d.body.style.cssText, 'color: red;')
    both('enumerated attributes keep true and false', h => h.push({ bodyAttrs: { 'draggable': 'true', 'aria-busy': true, 'spellcheck': false, 'hidden': false, 'inert': true } }), d => ['draggable', 'aria-busy', 'spellcheck', 'hidden', 'inert'].map(name => d.body.getAttribute(name)), ['true', 'true', 'false', null, ''])
    both('JSX spellings', h => h.push({ meta: [{ httpEquiv: 'x-dns-prefetch-control', content: 'on' }, { charSet: 'utf-8' }], bodyAttrs: { className: 'a' } }), d => [d.querySelectorAll('meta[http-equiv], meta[charset]').length, d.body.className], [2, 'a'])
    both('a Date is written as ISO 8601', h => useSeoMeta(h, { articlePublishedTime: new Date(0) }), contents('meta'), ['1970-01-01T00:00:00.000Z'])
    both('a pending promise is never printed', h => h.push({ title: new Promise(() => {}), meta: [{ name: 'a', content: new Promise(() => {}) }, new Promise(() => {})] }), d => d.head.children.length, 0)
    both('class: null clears an earlier class', (h) => {
      h.push({ htmlAttrs: { class: 'a' } })
      h.push({ htmlAttrs: { class: null } })
    }, d => d.documentElement.getAttribute('class'), null)
    both('undefined leaves an earlier value standing, and null removes it', (h) => {
      h.push({ title: 'T', meta: [{ name: 'a', content: '1' }, { name: 'b', content: '1' }] })
      h.push({ title: undefined, meta: [{ name: 'a', content: () => undefined }, { name: 'b', content: null }] })
    }, d => [d.title, attributes(d, 'meta', 'name')], ['T', ['a']])
  })

  describe('on identity', () => {
    both('theme colours for different media', (h) => {
      h.push({ meta: [{ name: 'theme-color', content: '#fff', media: '(prefers-color-scheme: light)' }] })
      h.push({ meta: [{ name: 'theme-color', content: '#000', media: '(prefers-color-scheme: dark)' }] })
    }, contents('meta'), ['#fff', '#000'])
    both('names ignore letter case', (h) => {
      h.push({ meta: [{ name: 'Description', content: 'a' }], link: [{ rel: 'Canonical', href: '/a' }] })
      h.push({ meta: [{ name: 'description', content: 'b' }], link: [{ rel: 'canonical', href: '/b' }] })
    }, d => [attributes(d, 'meta', 'content'), attributes(d, 'link', 'href')], [['b'], ['/b']])
    both('so do a link\'s rel and type, and spaces around the rel', (h) => {
      h.push({ link: [{ rel: ' canonical ', href: '/a' }, { rel: 'alternate', hreflang: 'en', type: 'TEXT/HTML', href: '/a' }] })
      h.push({ link: [{ rel: 'canonical', href: '/b' }, { rel: 'alternate', hreflang: 'EN', href: '/b' }] })
    }, hrefs, ['/b', '/b'])
    both('a new og:image takes the old one\'s size away', (h) => {
      useSeoMeta(h, { ogImage: { url: '/a.png', width: 1200, height: 630 } })
      useSeoMeta(h, { ogImage: '/b.png' })
    }, contents('meta'), ['/b.png'])
    both('a size given without an image follows the image that wins', (h) => {
      useSeoMeta(h, { ogImageWidth: 1200, ogType: 'website' })
      useSeoMeta(h, { ogImage: '/b.png' })
    }, metas, ['og:type=website', 'og:image=/b.png', 'og:image:width=1200'])
    both('a later alt text replaces that of the image', (h) => {
      useSeoMeta(h, { ogImage: { url: '/a.png', alt: 'old' }, ogType: 'website' })
      useSeoMeta(h, { ogImageAlt: 'new' })
    }, metas, ['og:image=/a.png', 'og:image:alt=new', 'og:type=website'])
    both('songs keep their tracks, and actors their roles', (h) => {
      h.push({ meta: [['music:song', 'track'], ['video:actor', 'role']].flatMap(([root, part]) => ['a', 'b'].flatMap(content => [{ property: root, content }, { property: `${root}:${part}`, content }])) })
    }, contents('meta'), ['a', 'a', 'b', 'b', 'a', 'a', 'b', 'b'])
    both('keyed images keep their own sizes', (h) => {
      for (const key of ['a', 'b']) h.push({ meta: [{ property: 'og:image', content: key, key }, { property: 'og:image:width', content: `${key}0` }] })
    }, contents('meta'), ['a', 'a0', 'b', 'b0'])
    both('a key keeps repeated properties apart', (h) => {
      for (const key of ['zh', 'en']) h.push({ meta: [{ property: 'og:locale:alternate', content: key, key }] })
    }, contents('meta'), ['zh', 'en'])
    both('a content array gives one tag each', h => h.push({ meta: [{ name: 'citation_author', content: ['A', 'B'] }, { name: 'custom', content: ['C', 'D'] }] }), contents('meta'), ['A', 'B', 'C', 'D'])
    both('one later value replaces a whole content array', (h) => {
      h.push({ meta: [{ name: 'custom', content: ['A', 'B'] }] })
      h.push({ meta: [{ name: 'custom', content: 'C' }] })
    }, contents('meta'), ['C'])
    both('charset on a script is only an attribute', h => h.push({ meta: [{ charset: 'utf-8' }], script: [{ type: 'text/x-test', src: '/a.js', charset: 'utf-8' }] }), d => d.querySelectorAll('meta[charset], script').length, 2)
    both('a feed and a page in one language', h => h.push({ link: [{ rel: 'alternate', hreflang: 'en', href: '/en' }, { rel: 'alternate', hreflang: 'en', type: 'application/rss+xml', href: '/en.xml' }] }), hrefs, ['/en', '/en.xml'])
    both('preconnect with and without CORS', h => h.push({ link: [{ rel: 'preconnect', href: '/' }, { rel: 'preconnect', href: '/', crossorigin: '' }, { rel: 'preconnect', href: '/', crossorigin: 'anonymous' }] }), hrefs, ['/', '/'])
    both('the later entry wins after a very long one', (h) => {
      h.push({ meta: [...Array.from({ length: 1100 }, (_, i) => ({ name: `m${i}`, content: 'x' })), { name: 'description', content: 'first' }] })
      h.push({ meta: [{ name: 'description', content: 'second' }] })
    }, contents('meta[name=description]'), ['second'])
    both('a later stylesheet with priority goes first', (h) => {
      h.push({ link: [{ rel: 'stylesheet', href: '/theme.css' }] })
      h.push({ link: [{ rel: 'stylesheet', href: '/reset.css', tagPriority: 'critical' }] })
    }, hrefs, ['/reset.css', '/theme.css'])
    both('a repeated stylesheet keeps its first place', (h) => {
      h.push({ link: [{ rel: 'stylesheet', href: '/a.css' }, { rel: 'stylesheet', href: '/b.css' }] })
      h.push({ link: [{ rel: 'stylesheet', href: '/a.css' }] })
    }, hrefs, ['/a.css', '/b.css'])
    both('high priority wins a conflict in htmlAttrs, attribute by attribute', (h) => {
      h.push({ htmlAttrs: { lang: 'de', tagPriority: 'high' } })
      h.push({ htmlAttrs: { lang: 'fr', dir: 'ltr' } })
      h.push({ htmlAttrs: { lang: 'it', dir: 'rtl' } }, { tagPriority: 'low' })
    }, d => [d.documentElement.lang, d.documentElement.dir], ['de', 'ltr'])
    both('a lighter script does not beat a later one', (h) => {
      h.push({ script: [{ id: 's', type: 'text/x-test', src: '/a.js' }] })
      h.push({ script: [{ id: 's', type: 'text/x-test', src: '/b.js', defer: true }] })
    }, d => attributes(d, 'script', 'src'), ['/b.js'])
    both('a protocol-relative image is made absolute', (h) => {
      h.use(plugins.CanonicalPlugin({ canonicalHost: 'https://shop.example' }))
      h.push({ meta: [{ property: 'og:image', content: '//cdn.example/a.png' }] })
    }, contents('meta'), ['https://cdn.example/a.png'])
  })

  test.for([
    ['upper case, entities and its own language', '\uFEFF<!DOCTYPE HTML><HTML LANG=de><HEAD><TITLE>A &amp; B</TITLE></HEAD><BODY><P>hi</BODY></HTML>', {}, ['de', 'A & B', 1, 'hi']],
    ['no html, head or body tag', '<!doctype html><title>x</title><p>hi', { title: 'T' }, ['en', 'T', 1, 'hi']],
  ])('a template with %s loads as meant', async ([, html, input, expected]) => {
    const { createHead, transformHtmlTemplate } = await import('unhead/server')
    const page = await open(transformHtmlTemplate(createHead({ init: [input] }), html))
    expect(await page.evaluate('[document.documentElement.lang, document.title, document.querySelectorAll("title").length, document.querySelector("p").textContent]')).toEqual(expected)
  })
})
