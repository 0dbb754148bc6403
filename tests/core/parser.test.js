import * as ours from 'unhead/parser'
import { createHead, transformHtmlTemplate } from 'unhead/server'
import { expect, test } from 'vitest'
import { importPeer } from '../support/peers.js'

const theirs = await importPeer('unhead/parser')

const PAGE = `<!doctype html>
<html lang="de" class="a b">
  <head>
    <meta charset="utf-8">
    <title>Shop</title>
    <!-- <meta name=hidden></head><body> -->
    <link rel=icon href=/a.png><script src='/a.js' async></script>
    <script>write("</head><body>")</script>
    <style>a{}</style>
    <noscript><link rel="stylesheet" href="/b.css"></noscript>
    <base href="/">
  </head>
  <body id="x" title="a > b"><div id="app"><!--app-html--></div><script src="/b.js"></script></body>
</html>`
const PAGES = [PAGE, '', '<p>a</p>', '<html><body>a', '<head><title>a</title></head>', '<HTML><HEAD></HEAD><BODY><!--ssr-outlet--></BODY></HTML>', '<html><title>a</title><body></body>']
const STRINGS = { htmlAttrs: ' dir="ltr"', headTags: '<meta name="$&">', bodyAttrs: ' id="y"', bodyTagsOpen: '<i></i>', bodyTags: '<b></b>' }

test.each(PAGES.map((html, index) => [index, html]))('page %i is read and written as by Unhead', (_, html) => {
  const run = parser => [
    ...[undefined, 'body-close', 'body-open'].map(mode => parser.parseHtmlForIndexes(html, mode)),
    parser.parseHtmlForUnheadExtraction(html),
    parser.parseHtmlForUnheadExtraction(parser.prepareTemplate(html)),
  ].map(({ canAppendAtEnd, ...parsed }) => [parsed, parser.applyHeadToHtml(parsed, STRINGS)])
  expect(run(ours)).toEqual(run(theirs))
  expect(ours.applyHeadToHtml(ours.prepareTemplate(html), STRINGS)).toBe(theirs.applyHeadToHtml(theirs.prepareTemplate(html), STRINGS))
})

test('parseAttributes and TagIdMap give what Unhead\'s do', () => {
  for (const text of ['', ` a="1" B='2' c=3 d e = "x &amp; y" a="2" f=""`, 'a="x>y" b=c/', '__proto__=a constructor=b'])
    expect(ours.parseAttributes(text)).toEqual(theirs.parseAttributes(text))
  expect(ours.parseAttributes('a=1 b="open')).toEqual({ a: '1', b: 'open' })
  expect(ours.TagIdMap).toEqual(theirs.TagIdMap)
})

test('extracted tags render to the text that they had', () => {
  const tags = '<title>Q&amp;A</title>\n<link rel="icon" href="/a?b&amp;c">'
  const parsed = ours.parseHtmlForUnheadExtraction(`<html lang="de"><head>${tags}</head><body></body></html>`)
  expect(ours.applyHeadToHtml(parsed, createHead({ disableDefaults: true, init: [parsed.input] }).render()))
    .toBe(`<html lang="de"><head>${tags}</head><body></body></html>`)
})

test('the parser\'s prepared template serves the server too, and bytes are refused', () => {
  expect(transformHtmlTemplate(createHead(), ours.prepareTemplate(PAGE))).toBe(transformHtmlTemplate(createHead(), PAGE))
  expect(() => ours.parseHtmlForIndexes(Buffer.from(PAGE))).toThrow('must be a string')
})
