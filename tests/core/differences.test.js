// The differences that docs/migrating.md lists. Each has a head, what we make of it, and what Unhead does.
import { unpackMeta } from 'unhead/utils'
import { describe, expect, test } from 'vitest'
import { importPeer } from '../support/peers.js'
import { ours, render, theirs } from './differential-sides.js'

const [use, seo, safe] = ['useHead', 'useSeoMeta', 'useHeadSafe'].map(composable => (...rest) => [composable, ...rest])

/** Outputs are as parsed, so they have no end tags and no escapes. */
function expectDifference(_, head, fromUs, fromUnhead) {
  const read = library => render(library, { options: { disableDefaults: true }, ...head }).join('').replace(/^<html>|<body><main>$/g, '')
  expect({ ours: read(ours), theirs: read(theirs) }).toEqual({ ours: fromUs, theirs: fromUnhead })
}

describe('text and values', () => test.each([
  ['entity text in an attribute stays text', { entries: [use({ meta: [{ name: 'a', content: '&amp; &copy' }] })] }, '<meta content="&amp; &copy" name="a">', '<meta content="& ©" name="a">'],
  ['a carriage return in an attribute survives', { entries: [use({ meta: [{ name: 'a', content: '<\r' }] })] }, '<meta content="<\r" name="a">', '<meta content="<\n" name="a">'],
  ['dollar signs in a title stay', { entries: [use({ titleTemplate: '%s | Shop', title: '$$ $&' })] }, '<title>$$ $& | Shop', '<title>$ %s | Shop'],
  ['%s is a whole token', { entries: [use({ titleTemplate: '%site %s', title: 'T' })] }, '<title>%site T', '<title>Tite %s'],
  ['noscript textContent is text', { entries: [use({ noscript: [{ textContent: '<img>', tagPosition: 'bodyClose' }] })] }, '<body><main><noscript>&lt;img&gt;', '<body><main><noscript><img>'],
  ['a noscript that would end the head goes into the body', { entries: [use({ noscript: ['<img>'] })] }, '<body><noscript><img><main>', '<noscript><img>'],
  ['a title template with no title drops its separator', { entries: [use({ titleTemplate: '%s | Shop' })] }, '<title>Shop', '<title> | Shop'],
  ['a style keeps its fallbacks', { entries: [use({ bodyAttrs: { style: 'top:1vh;top:1dvh' } })] }, '<body style="top:1vh;top:1dvh"><main>', '<body style="top:1dvh"><main>'],
  ['a script cannot swallow its end tag', { entries: [use({ script: [{ innerHTML: '"<!--<script>"' }] })] }, '<script>"<!--<\\u0073cript>"', '<script>'],
  ['a semicolon may be part of a style value', { entries: [use({ bodyAttrs: { style: 'background:url("a;b")' } })] }, '<body style="background:url("a;b")"><main>', '<body style="background:url("a"><main>'],
  ['style names may be camelCase', { entries: [use({ bodyAttrs: { style: { backgroundColor: 'red' } } })] }, '<body style="background-color:red"><main>', '<body style="backgroundColor:red"><main>'],
  ['true as text stays text', { entries: [use({ bodyAttrs: { title: 'true' } })] }, '<body title="true"><main>', '<body title><main>'],
  ['enumerated attributes keep true and false', { entries: [use({ bodyAttrs: { 'draggable': 'true', 'aria-busy': true, 'spellcheck': false } })] }, '<body aria-busy="true" draggable="true" spellcheck="false"><main>', '<body aria-busy draggable><main>'],
  ['JSX spellings are understood', { entries: [use({ meta: [{ httpEquiv: 'refresh', content: '1' }], bodyAttrs: { className: 'a' } })] }, '<meta content="1" http-equiv="refresh"><body class="a"><main>', '<meta content="1" httpequiv="refresh"><body classname="a"><main>'],
  ['a date is ISO 8601', { entries: [seo({ articlePublishedTime: new Date(0) })] }, '<meta content="1970-01-01T00:00:00.000Z" property="article:published_time">', ''],
  ['an object in an attribute is JSON', { entries: [use({ bodyAttrs: { 'data-a': { b: 1 } } })] }, '<body data-a="{"b":1}"><main>', '<body data-a="[object Object]"><main>'],
  ['a pending promise is not printed', { entries: [use({ meta: [{ name: 'a', content: new Promise(() => {}) }] })] }, '', '<meta content="[object Promise]" name="a">'],
  ['an undefined content leaves the earlier meta', { entries: [use({ meta: [{ name: 'a', content: '1' }] }), use({ meta: [{ name: 'a', content: undefined }] })] }, '<meta content="1" name="a">', ''],
  ['an undefined href leaves the earlier link', { entries: [use({ link: [{ rel: 'canonical', href: '/a' }] }), use({ link: [{ rel: 'canonical', href: undefined }] })] }, '<link href="/a" rel="canonical">', '<link rel="canonical">'],
  ['a link with no href is dropped', { entries: [use({ link: [{ rel: 'icon' }] })] }, '', '<link rel="icon">'],
  ['false removes an earlier class', { entries: [use({ bodyAttrs: { class: 'a b' } }), use({ bodyAttrs: { class: { a: false } } })] }, '<body class="b"><main>', '<body class="a b"><main>'],
  ['a redefined style property goes last', { entries: [use({ bodyAttrs: { style: 'margin:0;margin-top:1px' } }), use({ bodyAttrs: { style: 'margin:2px' } })] }, '<body style="margin-top:1px;margin:2px"><main>', '<body style="margin:2px;margin-top:1px"><main>'],
  ['only load and error handlers leave a marker', { entries: [use({ script: [{ src: '/a', onload() {}, onclick() {} }], bodyAttrs: { onresize() {} } })] }, '<script onload="this.dataset.onloadfired = true" src="/a">', '<script onclick="this.dataset.onclickfired = true" onload="this.dataset.onloadfired = true" src="/a"><body onresize="this.dataset.onresizefired = true"><main>'],
])('%s', expectDifference))

describe('identity, precedence and order', () => test.each([
  ['meta names ignore letter case', { entries: [use({ meta: [{ name: 'A', content: '1' }] }), use({ meta: [{ name: 'a', content: '2' }] })] }, '<meta content="2" name="a">', '<meta content="1" name="A"><meta content="2" name="a">'],
  ['metas for different media stay apart', { entries: [...['print', 'screen'].map(media => use({ meta: [{ name: 'theme-color', content: 'red', media }] }))] }, '<meta content="red" media="print" name="theme-color"><meta content="red" media="screen" name="theme-color">', '<meta content="red" media="screen" name="theme-color">'],
  ['a key keeps repeatable metas apart', { entries: [...['de', 'fr'].map(key => use({ meta: [{ property: 'og:locale:alternate', content: key, key }] }))] }, '<meta content="de" property="og:locale:alternate"><meta content="fr" property="og:locale:alternate">', '<meta content="fr" property="og:locale:alternate">'],
  ['a content array gives one tag each', { entries: [use({ meta: [{ name: 'citation_author', content: ['A', 'B'] }] })] }, '<meta content="A" name="citation_author"><meta content="B" name="citation_author">', '<meta content="B" name="citation_author">'],
  ['a new image takes the old size away', { entries: [seo({ ogImage: { url: '/a', width: 1 } }), seo({ ogImage: '/b' })] }, '<meta content="/b" property="og:image">', '<meta content="/b" property="og:image"><meta content="1" property="og:image:width">'],
  ['links that do different things stay apart', { entries: [use({ link: [{ rel: 'preconnect', href: '/' }, { rel: 'preconnect', href: '/', crossorigin: '' }] })] }, '<link href="/" rel="preconnect"><link crossorigin href="/" rel="preconnect">', '<link crossorigin href="/" rel="preconnect">'],
  ['a feed does not replace a page in its language', { entries: [use({ link: [{ rel: 'alternate', hreflang: 'en', href: '/a' }, { rel: 'alternate', hreflang: 'en', type: 'application/rss+xml', href: '/b' }] })] }, '<link href="/a" hreflang="en" rel="alternate"><link href="/b" hreflang="en" rel="alternate" type="application/rss+xml">', '<link href="/b" hreflang="en" rel="alternate" type="application/rss+xml">'],
  ['scripts with one src are one', { entries: [use({ script: [{ src: '/a', nonce: 'n' }, { src: '/a' }] })] }, '<script src="/a">', '<script nonce="n" src="/a"><script src="/a">'],
  ['inline scripts of different types stay apart', { entries: [use({ script: ['a', 'b'].map(type => ({ type, innerHTML: '1' })) })] }, '<script type="a">1<script type="b">1', '<script type="b">1'],
  ['charset on a script is only an attribute', { entries: [use({ meta: [{ charset: 'utf-8' }], script: [{ src: '/a', charset: 'utf-8' }] })] }, '<meta charset="utf-8"><script charset="utf-8" src="/a">', '<meta charset="utf-8">'],
  ['the later entry wins after a very long one', { entries: [use({ meta: Array(1100).fill({ name: 'a', content: '1' }) }), use({ meta: [{ name: 'a', content: '2' }] })] }, '<meta content="2" name="a">', '<meta content="1" name="a">'],
  ['weight does not pick a winner', { entries: [use({ script: [{ id: 'a', src: '/a' }] }), use({ script: [{ id: 'a', src: '/b', defer: true }] })] }, '<script defer id="a" src="/b">', '<script id="a" src="/a">'],
  ['priority wins a merge of attributes', { entries: [use({ htmlAttrs: { lang: 'de' } }, { tagPriority: 'high' }), use({ htmlAttrs: { lang: 'fr' } })] }, '<html lang="de">', '<html lang="fr">'],
  ['priority wins a merge by key', { entries: [use({ script: [{ key: 'k', src: '/a', tagPriority: 'high' }] }), use({ script: [{ key: 'k', src: '/b' }] })] }, '<script data-hid="k" src="/a">', '<script data-hid="k" src="/b">'],
  ['a merge by key keeps the position', { entries: [use({ script: [{ key: 'k', src: '/a', tagPosition: 'bodyClose' }] }), use({ script: [{ key: 'k', src: '/b' }] })] }, '<body><main><script data-hid="k" src="/b">', '<script data-hid="k" src="/b">'],
  ['the defaults lose to every entry', { entries: [use({ meta: [{ name: 'viewport', content: 'width=1', tagPriority: 'low' }] })], options: {} }, '<html lang="en"><meta charset="utf-8"><meta content="width=1" name="viewport">', '<html lang="en"><meta charset="utf-8"><meta content="width=device-width, initial-scale=1" name="viewport">'],
  ['an inline module waits like any module', { entries: [use({ script: [{ type: 'module', innerHTML: 'a' }, { src: '/b' }] })] }, '<script src="/b"><script type="module">a', '<script type="module">a<script src="/b">'],
  ['an @import in textContent goes early', { entries: [use({ style: ['a{}', { textContent: '@import "b";' }] })] }, '<style>@import "b";<style>a{}', '<style>a{}<style>@import "b";'],
  ['a title made by its template has the place of a title', { entries: [use({ titleTemplate: 'Shop', style: ['a{}'] })] }, '<title>Shop<style>a{}', '<style>a{}<title>Shop'],
  ['a list does not move other tags', { entries: [seo({ articleTag: ['a', 'b'] }), use({ script: [{ innerHTML: 'a' }, { src: '/b' }] }), use({ script: [{ innerHTML: 'a' }] })] }, '<script>a<script src="/b"><meta content="a" property="article:tag"><meta content="b" property="article:tag">', '<script src="/b"><script>a<meta content="a" property="article:tag"><meta content="b" property="article:tag">'],
  ['an image with details stands where its entry does', { entries: [seo({ ogImage: { url: '/a', width: 1 }, fbAppId: 1 }), seo({ ogImage: { url: '/b', width: 2 } })] }, '<meta content="1" property="fb:app_id"><meta content="/b" property="og:image"><meta content="2" property="og:image:width">', '<meta content="/b" property="og:image"><meta content="2" property="og:image:width"><meta content="1" property="fb:app_id">'],
])('%s', expectDifference))

describe('plugins and untrusted input', () => test.each([
  ['an alias follows a tag that has a priority', { entries: [use({ script: [{ key: 'k', src: '/a', tagPriority: 'high' }, { src: '/b', tagPriority: 'before:script:k' }] })], plugins: [['AliasSortingPlugin']] }, '<script src="/b"><script data-hid="k" src="/a">', '<script data-hid="k" src="/a"><script src="/b">'],
  ['an alias stands right beside its tag', { entries: [use({ script: [{ key: 'k', src: '/a' }, { src: '/b' }, { src: '/c', tagPriority: 'after:script:k' }] })], plugins: [['AliasSortingPlugin']] }, '<script data-hid="k" src="/a"><script src="/c"><script src="/b">', '<script data-hid="k" src="/a"><script src="/b"><script src="/c">'],
  ['hid is written like key', { entries: [use({ script: [{ hid: 'k', src: '/a' }] })], plugins: [['DeprecationsPlugin']] }, '<script data-hid="k" src="/a">', '<script src="/a">'],
  ['a protocol-relative image is made absolute', { entries: [seo({ ogImage: '//cdn.example/a' })], plugins: [['CanonicalPlugin', { canonicalHost: 'https://shop.example' }]] }, '<meta content="https://cdn.example/a" property="og:image">', '<meta content="//cdn.example/a" property="og:image">'],
  ['the inferred title is the final one', { entries: [use({ title: 'T', titleTemplate: '%s | Shop' })], plugins: [['InferSeoMetaPlugin', { twitterCard: false }]] }, '<title>T | Shop<meta content="T | Shop" data-infer property="og:title">', '<title>T | Shop<meta content="%s | Shop" data-infer property="og:title">'],
  ['nothing is inferred from a missing description', { entries: [use({})], plugins: [['InferSeoMetaPlugin', { twitterCard: false, ogDescription: text => `${text}!` }]] }, '', '<meta content="undefined!" data-infer property="og:description">'],
  ['an inferred meta never beats a given one', { entries: [use({ meta: [{ property: 'og:description', content: 'a', tagPriority: 200 }] })], plugins: [['InferSeoMetaPlugin', { twitterCard: false }]] }, '<meta content="a" property="og:description">', ''],
  ['untrusted input adds no stylesheet', { entries: [safe({ link: [{ rel: 'stylesheet', href: '/a' }] })] }, '', '<link href="/a" rel="stylesheet">'],
  ['untrusted input adds no style or noscript', { entries: [safe({ style: [{ 'textContent': 'a{}', 'data-a': '1' }], noscript: [{ textContent: 'a', id: 'b' }] })] }, '', '<style data-a="1"><noscript id="b">'],
  ['untrusted input sets no referrer policy or other charset', { entries: [safe({ meta: [{ name: 'referrer', content: 'unsafe-url' }, { charset: 'utf-7' }] })] }, '', '<meta charset="utf-7"><meta content="unsafe-url" name="referrer">'],
  ['an untrusted pragma is dropped whole', { entries: [safe({ meta: [{ 'http-equiv': 'refresh', 'content': '1' }] })] }, '', '<meta content="1">'],
])('%s', expectDifference))

describe('flat keys', () => test.each([
  ['structured properties follow their root', { entries: [seo({ ogImageWidth: 1, ogImage: '/a' })] }, '<meta content="/a" property="og:image"><meta content="1" property="og:image:width">', '<meta content="1" property="og:image:width"><meta content="/a" property="og:image">'],
  ['secureUrl works in a list', { entries: [seo({ ogImage: [{ url: '/a', secureUrl: '/s' }] })] }, '<meta content="/a" property="og:image"><meta content="/s" property="og:image:secure_url">', '<meta content="/a" property="og:image"><meta content="/s" property="og:image:secure:url">'],
  ['lists of details pair by position', { entries: [seo({ ogImage: ['/a', '/b'], ogImageWidth: [1, 2] })] }, '<meta content="/a" property="og:image"><meta content="1" property="og:image:width"><meta content="/b" property="og:image"><meta content="2" property="og:image:width">', '<meta content="/a" property="og:image"><meta content="/b" property="og:image">'],
  ['one theme colour object is one meta', { entries: [seo({ themeColor: { content: 'red', media: 'print' } })] }, '<meta content="red" media="print" name="theme-color">', '<meta content="print" name="theme-color-media"><meta content="red" name="theme-color-content">'],
  ['a player may be an object', { entries: [seo({ twitterPlayer: { url: '/p', width: 1 } })] }, '<meta content="/p" name="twitter:player"><meta content="1" name="twitter:player:width">', '<meta content="url=/p, width=1" name="twitter:player">'],
  ['robots skips null and undefined', { entries: [seo({ robots: { index: true, maxSnippet: null, maxImagePreview: undefined } })] }, '<meta content="index" name="robots">', '<meta content="index, max-snippet:null, max-image-preview:undefined" name="robots">'],
  ['googlebot may be an object', { entries: [seo({ googlebot: { maxSnippet: 2 } })] }, '<meta content="max-snippet:2" name="googlebot">', '<meta content="max-snippet=2" name="googlebot">'],
  ['refresh may be partial', { entries: [seo({ refresh: { seconds: 3 } })] }, '<meta content="3" http-equiv="refresh">', '<meta content="3;url=undefined" http-equiv="refresh">'],
  ['a policy may hold lists', { entries: [seo({ contentSecurityPolicy: { imgSrc: ['https:', 'data:'] } })] }, '<meta content="img-src https: data:" http-equiv="content-security-policy">', '<meta content="img-src https:,data:" http-equiv="content-security-policy">'],
  ['a null charset removes the charset', { entries: [seo({ charset: 'utf-8' }), seo({ charset: null })] }, '', '<meta charset="_null">'],
  ['an empty list gives nothing', { entries: [seo({ articleTag: [] })] }, '', '<meta content property="article:tag">'],
  ['ogUpdatedTime is og:updated_time', { entries: [seo({ ogUpdatedTime: 'a' })] }, '<meta content="a" property="og:updated_time">', '<meta content="a" property="og:updated:time">'],
  ['pragmas are http-equiv', { entries: [seo({ originTrial: 'a', acceptCh: 'b', contentLanguage: 'c', xDnsPrefetchControl: 'd' })] }, '<meta content="a" http-equiv="origin-trial"><meta content="b" http-equiv="accept-ch"><meta content="c" http-equiv="content-language"><meta content="d" http-equiv="x-dns-prefetch-control">', '<meta content="a" name="origin-trial"><meta content="b" name="accept-ch"><meta content="c" name="content-language"><meta content="d" name="x-dns-prefetch-control">'],
])('%s', expectDifference))

test('null in a flat list is skipped', async () => {
  const peer = await importPeer('unhead/utils')
  expect(unpackMeta({ articleTag: ['a', null] })).toEqual([{ property: 'article:tag', content: 'a' }])
  expect(() => peer.unpackMeta({ articleTag: ['a', null] })).toThrow(TypeError)
})
