// Results that a browser or a crawler depends on, whatever else the head holds.
import { JSDOM } from 'jsdom'
import { useSeoMeta } from 'unhead'
import { createHead as createClientHead } from 'unhead/client'
import { CanonicalPlugin, InferSeoMetaPlugin, TemplateParamsPlugin } from 'unhead/plugins'
import { createHead, renderSSRHead } from 'unhead/server'
import { describe, expect, test } from 'vitest'
import { bareHead, lines, linesOf } from './render.js'
import { page, render } from './template-support.js'

describe('a title template with no title', () => {
  test.for([
    ['%s | Site', 'Site'],
    ['Site – %s', 'Site'],
    ['Docs · %s · Site', 'Docs · Site'],
    ['%s｜サイト', 'サイト'],
    ['%s :: #1 Shop', '#1 Shop'],
    ['Disney+ %s', 'Disney+'],
    [() => '%s - Site', 'Site'],
  ])('drops the separator of %s', ([titleTemplate, expected]) => {
    for (const title of [undefined, '', null]) expect(lines({ titleTemplate, title })).toEqual([`<title>${expected}</title>`])
  })

  test.for([
    ['%s | %site', undefined, 'Site'],
    ['%s %separator %site', undefined, 'Site'],
    ['%s | %site', 'Page', 'Page | Site'],
  ])('works with params: %s, %s', ([titleTemplate, pageTitle, expected]) => {
    expect(lines({ titleTemplate, templateParams: { site: 'Site', pageTitle } }, { plugins: [TemplateParamsPlugin] })).toEqual([`<title>${expected}</title>`])
  })

  test.for([
    ['%s | Site', 'Site'],
    [title => title ? `${title} | Site` : 'Welcome', 'Welcome'],
    [title => title && `${title} | Site`, 'Ng'],
  ])('gives the same on both sides over a template\'s title: %#', ([titleTemplate, expected]) => {
    const { document, MutationObserver } = new JSDOM(render(page('<title>Ng</title>'), { titleTemplate })).window
    const observer = new MutationObserver(() => {})
    observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true })
    createClientHead({ document }).push({ titleTemplate })
    expect([document.title, observer.takeRecords()]).toEqual([expected, []])
  })
})

describe('with scripts off', () => {
  const seo = { meta: [{ name: 'description', content: 'D' }], link: [{ rel: 'canonical', href: '/' }] }
  // jsdom runs no scripts by default, and parses accordingly.
  const inHead = html => [...new JSDOM(html).window.document.head.children].map(element => element.localName)

  test.for([{ textContent: 'Turn scripts on' }, 'Turn scripts on', '<img src="/pixel">', { innerHTML: '<link rel="a"><p>', tagPosition: 'head' }, '\u00A0', '<meta-data>'])('a noscript with %o pushes nothing out of the head', (noscript) => {
    const html = render(page(''), { noscript: [noscript], ...seo })
    expect(inHead(html)).toEqual(['meta', 'link'])
    expect(html).toContain('<body><noscript>')
  })

  test('a noscript with links, metas and styles stays in the head', () => {
    const noscript = ['\n<LINK rel="stylesheet" href="/a.css"> <!-- <p> --><style>a > b {}</style><meta name="a" content="b"/>']
    expect(inHead(render(page(''), { noscript, ...seo }))).toEqual(['noscript', 'meta', 'link'])
  })

  test('new metas and links go before a template\'s tracking pixel, which stays where it is', () => {
    const pixel = '<noscript><img src="/pixel"></noscript>'
    expect(render(page(pixel), seo)).toBe(page(lines(seo).join('') + pixel))
  })
})

describe('the charset', () => {
  const policy = content => ({ meta: [{ 'http-equiv': 'content-security-policy', content }] })

  test.for([
    policy('a'.repeat(1100)),
    policy('語'.repeat(350)),
    { ...policy('a'.repeat(500)), htmlAttrs: { class: 'b'.repeat(450) } },
    { script: [{ innerHTML: 'a'.repeat(1100), tagPriority: -100 }] },
  ])('lies in the first 1,024 bytes: %#', (input) => {
    const { htmlAttrs, headTags } = renderSSRHead(createHead({ init: [input] }))
    expect(Buffer.from(`<!doctype html><html${htmlAttrs}><head>${headTags}`).toString('utf8', 0, 1024)).toContain('<meta charset="utf-8">')
  })

  test('stays behind a short policy', () => {
    expect(lines(policy('a'), { disableDefaults: false })[1]).toBe('<meta charset="utf-8">')
  })
})

describe('a meta with a name and a property', () => {
  const dual = { meta: [{ property: 'og:description', name: 'description', content: 'dual' }] }
  const named = { meta: [{ name: 'description', content: 'own' }] }
  const property = { meta: [{ property: 'og:description', content: 'own' }] }
  const DUAL = '<meta property="og:description" name="description" content="dual">'

  test.for([
    [[dual], [DUAL]],
    [[property, named, dual], [DUAL]],
    [[dual, property], ['<meta name="description" content="dual">', '<meta property="og:description" content="own">']],
    [[dual, named], ['<meta name="description" content="own">', '<meta property="og:description" content="dual">']],
  ])('wins and loses each on its own: %#', ([inputs, expected]) => expect(lines(inputs)).toEqual(expected))

  test('does so in a template', () => {
    expect(render(page(DUAL))).toBe(page(DUAL))
    expect(render(page(DUAL), property)).toBe(page('<meta name="description" content="dual"><meta property="og:description" content="own">'))
  })

  test('is seen by plugins under both', () => {
    expect(lines(dual, { plugins: [InferSeoMetaPlugin({ twitterCard: false })] })).toEqual([DUAL])
    expect(lines({ meta: [{ name: 'image', property: 'og:image', content: '/a' }] }, { plugins: [CanonicalPlugin({ canonicalHost: 'a.example' })] }))
      .toContain('<meta property="og:image" content="https://a.example/a">')
  })

  test('takes an image\'s size away with it', () => {
    const image = { meta: [{ name: 'image', property: 'og:image', content: '/a' }, { property: 'og:image:width', content: 1 }] }
    expect(lines([image, { meta: [{ property: 'og:image', content: '/b' }] }])).toEqual(['<meta name="image" content="/a">', '<meta property="og:image" content="/b">'])
  })
})

test.for(['dc.creator', 'DC.Subject', 'dcterms.contributor', 'dc:creator'])('%s is repeatable', (name) => {
  const metas = (...contents) => ({ meta: contents.map(content => ({ name, content })) })
  expect(lines([metas('x', 'y', 'z'), metas('a', 'b')])).toEqual([`<meta name="${name}" content="a">`, `<meta name="${name}" content="b">`])
})

test('of two repeatable metas with one key the later stays, and a list under one key stays whole', () => {
  const author = content => ({ name: 'author', key: 'k', content })
  expect(lines({ meta: [author('a'), author('b')] })).toEqual(['<meta name="author" content="b">'])
  expect(lines({ meta: [author(['a', 'b'])] })).toHaveLength(2)
})

test.for([
  [['height:100vh;height:100dvh'], 'height:100vh;height:100dvh'],
  [[['height: 100vh', 'top:0', 'HEIGHT: 100dvh']], 'top:0;height:100vh;height:100dvh'],
  [[{ height: '100vh;height:100dvh;top:0' }], 'height:100vh;height:100dvh'],
  [['height:100vh;height:100dvh', 'top:0'], 'height:100vh;height:100dvh;top:0'],
  [['height:100vh;height:100dvh', 'height:1px'], 'height:1px'],
  [[['height:100vh', { height: '1px' }]], 'height:1px'],
])('the styles %j give %s, with a hook too', ([styles, expected]) => {
  for (const hooks of [{}, { 'tags:resolve': () => {} }])
    expect(renderSSRHead(bareHead({ hooks, init: styles.map(style => ({ bodyAttrs: { style } })) })).bodyAttrs).toBe(` style="${expected}"`)
})

test.for([Number.NaN, Infinity, -Infinity])('%s as a title or content drops the tag', (value) => {
  const head = bareHead({ init: [{ title: 'T', meta: [{ name: 'a', content: 'A' }] }, { title: value, meta: [{ name: 'a', content: () => value }, { name: 'b', content: [value, 0] }] }] })
  useSeoMeta(head, { description: value })
  expect(linesOf(head)).toEqual(['<meta name="b" content="0">'])
})
