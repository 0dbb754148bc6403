import { prepareTemplate } from 'unhead/server'
import { describe, expect, test, vi } from 'vitest'
import { describeInBrowser } from '../../../tests/support/browser.js'
import { bundle } from '../../../tests/support/bundle.js'
import { bodyTags, CLOSE, OPEN, page, render } from './template-support.js'

describe('templates as people write them', () => {
  test('omitted tags are written only when needed, after the BOM and the doctype', () => {
    const html = '\uFEFF<!doctype html><title>x</title><p>hi'
    expect(render(html, { title: 'T' })).toBe('\uFEFF<!doctype html><title>T</title><p>hi')
    expect(render(html, { htmlAttrs: { lang: 'fr' }, ...bodyTags })).toBe(`\uFEFF<!doctype html><html lang="fr"><title>x</title><body>${OPEN}<p>hi</p>${CLOSE}`)
    expect(render('', { title: 'T', bodyAttrs: { id: 'a' } })).toBe('<title>T</title><body id="a">')
  })

  test('an outlet comment belongs to an omitted body', () => {
    expect(render('<title>x</title><!--app-html-->', bodyTags)).toBe(`<title>x</title><body>${OPEN}<!--app-html-->${CLOSE}`)
  })

  test.each([
    '<!-- </head><title>no</title></body> -->',
    '<script>"<!--<script></script></head><title>no</title></body>"</script>',
    '<style>/* </head><title>no</title></body> */</style>',
    '<noscript><title>no</title></body></noscript>',
    '<template><template></template><title>no</title><body id=no></body></template>',
    '<link title="</head><title>no</title></body>">',
  ])('%s is not markup', (text) => {
    const output = render(page(text, text), { titleTemplate: title => title ?? 'none', ...bodyTags })
    expect(output).toBe(page(`<title>none</title>${text}`, OPEN + text + CLOSE))
  })

  test.each(['<svg><title>no</title><![CDATA[ > </body> ]]></svg>', '<textarea></body></textarea>', "$& $' $`"])('%s stays in the body', (text) => {
    expect(render(text, { title: '$&', ...bodyTags })).toBe(`<title>$&amp;</title><body>${OPEN}${text}${CLOSE}`)
  })

  test.each(['<!-- a', '<script>a', '<a href="', '<template>a', '<svg><g>'])('an unfinished %s swallows no tag', (text) => {
    expect(render(`<body>${text}`, bodyTags)).toBe(`<body>${OPEN}${CLOSE}${text}`)
  })

  test.each([['<p>a</body></p>', `<p>a${CLOSE}</body></p>`], ['<p>a<div></div>', `<p>a<div></div>${CLOSE}`]])('%s gets no second paragraph', (text, want) => {
    expect(render(`<body>${text}`, bodyTags)).toBe(`<body>${OPEN}${want}`)
  })

  test('a placeholder in the head hides no tag from an entry', () => {
    expect(render(page('{{ head }}<title>A</title>'), { title: 'B', ...bodyTags })).toBe(page('<title>B</title>{{ head }}', OPEN + CLOSE))
  })
})

describe('prepareTemplate', () => {
  test('gives the text and the input, frozen throughout', () => {
    const html = '<html lang=de><title>A &lt; B</title><meta name=a content=b content=c><script>1 &lt; 2</script>'
    const template = prepareTemplate(html)
    expect(template.html).toBe(html)
    expect(template.input).toEqual({ htmlAttrs: { lang: 'de' }, title: 'A < B', meta: [{ name: 'a', content: 'b' }], script: [{ innerHTML: '1 &lt; 2' }] })
    const frozen = value => typeof value !== 'object' || (Object.isFrozen(value) && Object.values(value).every(frozen))
    expect(frozen(template)).toBe(true)
  })

  test.each([undefined, null, 1, {}, Buffer.from('<p>'), Promise.resolve('')])('rejects %o', (value) => {
    expect(() => prepareTemplate(value)).toThrow(/^\[unhead\] .*must be a string/)
    expect(() => render(value)).toThrow(/^\[unhead\] .*must be a string/)
  })

  test('takes 32 MB and no more', () => {
    const html = 'x'.repeat(32 * 1024 * 1024)
    expect(prepareTemplate(html).input).toEqual({})
    expect(() => render(`${html}x`)).toThrow(/^\[unhead\] .*template.*32 MB/)
  })

  test('names the template when it has too many tags', () => {
    expect(() => prepareTemplate('<link>'.repeat(50_001))).toThrow(/template.*50,000/)
  })

  test('a copy of a prepared template works too', () => {
    expect(render(structuredClone(prepareTemplate('<title>A</title>')), { title: 'B', titleTemplate: '%s!' })).toBe('<title>B!</title>')
  })

  test('names the cause when UTF-16 was read as UTF-8', () => {
    expect(() => prepareTemplate(Buffer.from(`\uFEFF${page('')}`, 'utf16le').toString())).toThrow(/UTF-16/)
  })

  test('warns when a code page was read as UTF-8', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    prepareTemplate(Buffer.from('<title>Café</title>', 'latin1').toString())
    expect(warn.mock.calls).toEqual([[expect.stringContaining('wrong encoding')]])
    warn.mockRestore()
  })

  test('rejects body tags for a page of frames', () => {
    expect(render('<frameset></frameset>', { title: 'T' })).toBe('<title>T</title><frameset></frameset>')
    expect(() => render('<frameset></frameset>', bodyTags)).toThrow(/frameset/)
  })

  test('a program without templates carries no character references', async () => {
    expect(await bundle("export { createHead, renderSSRHead } from 'unhead/server'")).not.toContain('hellip')
    expect(await bundle("export { prepareTemplate } from 'unhead/server'")).toContain('hellip')
  })
})

describeInBrowser('templates in Chromium', ({ open }) => {
  test("upper case, entities, and the template's own language", async () => {
    const tab = await open(render('\uFEFF<!DOCTYPE HTML><HTML LANG=de><HEAD><TITLE>A &amp; B</TITLE></HEAD><BODY></BODY></HTML>', {}, { disableDefaults: false }))
    expect(await tab.evaluate(() => [document.documentElement.lang, document.title, document.compatMode])).toEqual(['de', 'A & B', 'CSS1Compat'])
  })

  test('html, head and body tags left out', async () => {
    const tab = await open(render('<!doctype html><title>x</title><p>hi', { title: 'T', ...bodyTags }, { disableDefaults: false }))
    expect(await tab.evaluate(() => [document.title, document.querySelectorAll('title').length, document.querySelector('p').textContent, [...document.body.children].map(child => child.localName)]))
      .toEqual(['T', 1, 'hi', ['script', 'p', 'script']])
  })
})
