import { JSDOM } from 'jsdom'
import { createHead as createClientHead } from 'unhead/client'
import { AliasSortingPlugin, CanonicalPlugin, InferSeoMetaPlugin, TemplateParamsPlugin, ValidatePlugin } from 'unhead/plugins'
import { createHead, renderSSRHead, transformHtmlTemplate, transformHtmlTemplateRaw } from 'unhead/server'
import { createStreamableHead, renderShell, renderSSRHeadSuspenseChunk } from 'unhead/stream/server'
import { VALIDATION_RULE_IDS } from 'unhead/validate'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'

const meta = fields => ({ meta: Object.entries(fields).map(([name, content]) => ({ [/^(?:og|article):/.test(name) ? 'property' : 'name']: name, content })) })
const link = (...items) => ({ link: items })
const script = (...items) => ({ script: items })
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const BASE = { title: 'Crabs', ...meta({ description: 'All about crabs.' }) }
const OG = { 'og:title': 'Crabs', 'og:description': 'All about crabs.' }
const alternate = hreflang => ({ rel: 'alternate', hreflang, href: 'https://a.example/' })
const image = index => ({ rel: 'preload', as: 'image', href: `/${index}.png` })
const preconnect = index => ({ rel: 'preconnect', href: `https://${index}.example` })
const PIXEL = { innerHTML: '<img src="/pixel.gif">' }

function watch(create, options, headOptions) {
  const findings = []
  const head = create({ ...headOptions, plugins: [ValidatePlugin({ onReport: found => findings.push(...found), ...options }), ...headOptions?.plugins ?? []] })
  return { head, findings, ids: () => findings.map(({ id }) => id) }
}

function idsOf(inputs, options, headOptions) {
  const { head, ids } = watch(createHead, options, { init: inputs, ...headOptions })
  renderSSRHead(head)
  return ids()
}

afterEach(() => vi.restoreAllMocks())

const BROKEN = [
  ['empty-title', { title: ' ' }],
  ['html-in-title', { title: 'Big <b>crabs</b>' }],
  ['html-in-title', { title: 'Crabs &amp; lobsters' }],
  ['missing-description', meta({ description: null })],
  ['empty-meta-content', meta({ description: '' })],
  ['non-absolute-canonical', link({ rel: 'canonical', href: '//a.example/' })],
  ['canonical-outside-head', link({ rel: 'canonical', href: 'https://a.example/', tagPosition: 'bodyClose' })],
  ['robots-conflict', meta({ robots: 'Index, NOINDEX' })],
  ...['en_US', 'en-UK', 'jp', 'eng', 'english', 'de-XY', 'es-419', 'usa', 'xyz', 'fil', 'zh-Abcd', 'es-EA', 'ca-valencia'].map(code => ['invalid-hreflang', link(alternate(code))]),
  ...['/de', '//a.example/de', 'a.example/de'].map(href => ['non-absolute-hreflang', link({ ...alternate('de'), href })]),
  ['conflicting-hreflang', link(alternate('de'), { ...alternate('DE'), href: 'https://a.example/de' })],
  ['hreflang-outside-head', link({ ...alternate('de'), tagPosition: 'bodyClose' })],
  ['hreflang-missing-self', link(alternate('de'), { rel: 'canonical', href: 'https://a.example/en' })],
  ...[{ href: 'https://a.example/#top' }, { href: 'https://a.example/', hreflang: 'en' }].map(rest => ['ignored-canonical', link({ rel: 'canonical', ...rest })]),
  ...['no-index', 'no index', 'index, folow', 'max-snippet', 'max-snippet:many', 'max-image-preview:huge', 'unavailable_after: soon'].map(robots => ['invalid-robots', meta({ robots })]),
  ['invalid-robots', meta({ googlebot: 'no_follow' })],
  ...Object.entries({
    'twitter:card': 'summary_large',
    'og:locale': 'en-US',
    'og:locale:alternate': 'en_UK',
    'og:type': 'page',
    'og:video:width': '640px',
    'og:image:type': 'png',
    'og:determiner': 'der',
    'article:published_time': 'March 3, 2030',
    'referrer': 'none',
  }).map(([name, content]) => ['invalid-meta-value', meta({ ...OG, [name]: content })]),
  ...[{ property: 'robots' }, { 'http-equiv': 'robots' }, { name: 'content-security-policy' }, { name: 'article:tag' }].map(name => ['wrong-meta-attribute', { meta: [{ ...name, content: 'none' }] }]),
  ['dropped-duplicate', { meta: [{ name: 'robots', content: 'noindex' }, { name: 'robots', content: 'max-snippet:9' }] }],
  ['dropped-duplicate', { meta: ['script-src a', 'img-src b'].map(content => ({ 'http-equiv': 'Content-Security-Policy', content })) }],
  ['missing-charset', { title: 'Café', meta: [{ charset: null }] }],
  ['deprecated-twitter-meta', meta({ ...OG, 'twitter:title': 'Crabs' })],
  ['deprecated-twitter-meta', meta({ 'twitter:domain': 'a.example' })],
  ...[{ rel: 'preload', as: 'stylesheet' }, { rel: 'preload', as: 'pdf' }, { rel: 'modulepreload', as: 'module' }].map(hint => ['preload-invalid-as', link({ ...hint, href: '/a' })]),
  ['preload-unsupported-as', link({ rel: 'preload', as: 'video', href: '/a' })],
  ['preload-async-defer-conflict', { ...link({ rel: 'preload', as: 'script', href: '/a' }), ...script({ src: '/a', async: true }) }],
  ['preload-fetchpriority-conflict', link({ ...image(1), fetchpriority: 'low' })],
  ['preload-fetchpriority-conflict', link({ rel: 'preload', as: 'style', href: '/a', fetchpriority: 'high' }, { rel: 'stylesheet', href: '/a', fetchpriority: 'low' })],
  ['preconnect-missing-crossorigin', link(preconnect('a'), { rel: 'preload', as: 'font', href: 'https://a.example/a', crossorigin: '' })],
  ['preconnect-missing-crossorigin', link({ rel: 'preconnect', href: 'https://fonts.gstatic.com' })],
  ['too-many-prefetches', link(...times(51, index => ({ rel: 'prefetch', href: `/${index}` })))],
  ['too-many-fetchpriority-high', link(...times(3, index => ({ ...image(index), fetchpriority: 'high' })))],
  ...[{ description: 'x' }, { scripts: [] }, { meta: { name: 'a', content: 'b' } }, { htmlAttrs: { titleTemplate: '%s' } }, { meta: [{ content: 'x' }] }].map(input => ['invalid-input-shape', input]),
  ['missing-alias-sorting-plugin', script({ src: '/a', async: true, tagPriority: 'before:script:b' })],
  ['missing-template-params-plugin', { templateParams: { site: 'Shop' } }],
  ['numeric-tag-priority', script({ src: '/a', async: true, tagPriority: 5 })],
  ['large-inline-content-without-key', script({ type: 'text/plain', innerHTML: 'a'.repeat(32_768) })],
  ['invalid-json-ld', script({ type: 'application/ld+json', innerHTML: '{"a":1,}' })],
  ...Object.entries({ 'missing-required': { '@type': 'FAQPage' }, 'missing-recommended': { '@type': 'Article' }, 'undefined-id': { about: { '@id': '#a' } } })
    .map(([id, data]) => [`json-ld-${id}`, script({ type: 'application/ld+json', innerHTML: { '@context': 'https://schema.org', ...data } })]),
  ['non-absolute-og-url', meta({ 'twitter:image': '/a.png' })],
  ['canonical-og-url-mismatch', { ...meta({ ...OG, 'og:url': 'https://a.example/b' }), ...link({ rel: 'canonical', href: 'https://a.example/a' }) }],
  ['og-missing-title', meta({ 'og:description': 'Crabs' })],
  ['og-missing-description', meta({ 'og:title': 'Crabs' })],
  ['og-image-missing-dimensions', meta({ ...OG, 'og:image': 'https://a.example/a.png', 'og:image:width': 1 })],
  ['twitter-handle-missing-at', meta({ 'twitter:site': 'crabs' })],
  ['meta-beyond-1mb', script({ type: 'text/plain', key: 'data', innerHTML: 'é'.repeat(530_000) })],
  ['viewport-user-scalable', meta({ viewport: 'width=device-width, maximum-scale=1.0' })],
  ['preload-missing-as', link({ rel: 'preload', href: '/a' })],
  ['preload-font-crossorigin', link({ rel: 'preload', as: 'font', href: '/a' })],
  ['preload-not-modulepreload', { ...link({ rel: 'preload', as: 'script', href: '/a' }), ...script({ type: 'module', src: '/a' }) }],
  ['prefetch-preload-conflict', link(image(1), { rel: 'prefetch', href: '/1.png' })],
  ['duplicate-resource-hint', link(image(1), { ...image(1), key: 'again' })],
  ['redundant-dns-prefetch', link(preconnect('a'), { rel: 'dns-prefetch', href: '//a.example/' })],
  ['too-many-preloads', link(...times(7, image))],
  ['too-many-preconnects', link(...times(5, preconnect))],
  ['render-blocking-script', script({ src: '/a.js' })],
  ['defer-on-module-script', script({ src: '/a.js', type: 'module', defer: true })],
  ['script-src-with-content', script({ src: '/a.js', async: true, innerHTML: 'start()' })],
  ['inline-script-size', script('a'.repeat(2049))],
  ['inline-style-size', { style: ['a'.repeat(14 * 1024 + 1)] }],
  ...['descripton', 'og:titel', 'twiter:card', 'og:sitename'].map(name => ['possible-typo', meta({ ...OG, [name]: 'x' })]),
  ['possible-typo', link({ rel: 'cannonical', href: 'https://a.example/' })],
  ...['Crabs | %site.name', '%s | Shop', '%description%'].map(title => ['unresolved-template-param', { title }]),
  ['unresolved-template-param', link({ rel: 'icon', href: '%PUBLIC_URL%/icon.svg' })],
  ['deprecated-prop-children', script({ children: 'start()' })],
  ['deprecated-prop-hid-vmid', { meta: [{ name: 'author', content: 'A', vmid: 'author' }] }],
  ['deprecated-prop-body', script({ src: '/a.js', async: true, body: true })],
]

describe('the rules', () => {
  beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))

  test.each(BROKEN)('%s is found, alone (%#)', (id, input) => {
    expect(idsOf([BASE, input])).toEqual([id])
    expect(idsOf([BASE, input], { rules: { [id]: 'off' } })).toEqual([])
  })

  test('an empty head lacks a title and a description', () => {
    expect(idsOf([])).toEqual(['missing-title', 'missing-description'])
  })

  test('every rule has a case, but for those that need more than an input', () => {
    expect(VALIDATION_RULE_IDS.filter(id => !BROKEN.some(([tested]) => tested === id))).toEqual(['missing-title', 'empty-shell', 'conflicting-tags', 'head-ended-early', 'charset-not-early', 'streamed-tag-hidden-from-bots', 'deprecated-option-mode'])
  })

  test('a charset behind three tags is late, except on a redirect', () => {
    const early = { meta: times(3, index => ({ name: `x${index}`, content: 'x', tagPriority: -50 })) }
    const only = ['charset-not-early']
    expect([idsOf([early], { only }), idsOf([early, { meta: [{ 'http-equiv': 'refresh', 'content': '0;url=/a' }] }], { only })]).toEqual([only, []])
  })

  test('property="description" is no description', () => {
    expect(idsOf([{ title: 'A', meta: [{ property: 'description', content: 'B' }] }])).toEqual(['missing-description', 'wrong-meta-attribute'])
  })

  test('the option mode is named', () => {
    const { head, ids } = watch(createHead)
    head.push(BASE, { mode: 'server' })
    renderSSRHead(head)
    expect(ids()).toEqual(['deprecated-option-mode'])
  })

  test('a plugin that is there is not missed', () => {
    const input = { templateParams: { site: 'Shop' }, ...script({ src: '/a', async: true, tagPriority: 'before:script:b' }) }
    expect(idsOf([BASE, input], {}, { plugins: [TemplateParamsPlugin, AliasSortingPlugin] })).toEqual([])
  })

  test.each([[undefined, ['title', 'link']], [false, []]])('a stream with holdShell %s hides %j from crawlers', (holdShell, names) => {
    const { head, findings } = watch(options => createStreamableHead(options).head, {}, { holdShell, init: [BASE] })
    renderShell(head)
    head.push({ ...BASE, title: 'Late', ...link({ rel: 'canonical', href: 'https://a.example/' }, { rel: 'stylesheet', href: '/a.css' }) })
    renderSSRHeadSuspenseChunk(head)
    expect(findings.map(({ id, tag }) => [id, tag.tag])).toEqual(names.map(name => ['streamed-tag-hidden-from-bots', name]))
  })

  test('a link is not told to remove what else it does', () => {
    const { head, findings } = watch(createHead, {}, { init: [BASE, link(preconnect('a'), { rel: 'stylesheet dns-prefetch', href: 'https://a.example/a.css' })] })
    renderSSRHead(head)
    expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining('Take "dns-prefetch" out of its rel.')])
  })

  test.each([
    ...['Home > Shoes', 'a < b', 'Vec<T> in Rust', '<br>: the line break', '50%off, 100% real', 'Using %s and %APPDATA%', 'R&D; more'].map(title => [`the title ${title}`, { title }]),
    ['an http canonical on loopback', { ...link({ rel: 'canonical', href: 'http://127.0.0.1:3000' }), ...meta({ ...OG, 'og:url': 'http://127.0.0.1:3000/' }) }],
    ['a percent-encoded URL', link({ rel: 'canonical', href: 'https://a.example/%e6%97%a5/%C3%A9?q=%20a' })],
    ['a title that opts out of params', { title: { textContent: '%timeit in Jupyter', processTemplateParams: false } }],
    ['a noindex page with the site’s image', meta({ 'robots': 'noindex, follow', 'description': null, 'og:image': 'https://a.example/a.png' })],
    ['a redirect stub', { title: null, meta: [{ 'http-equiv': 'refresh', 'content': '0; url=../a' }, { name: 'description', content: null }], ...link({ rel: 'canonical', href: '../a' }) }],
    ['a directive whose value is none', meta({ robots: 'index, follow, max-image-preview: none' })],
    ['language codes', link(...['x-default', 'en', 'EN-gb', 'zh-Hant-TW', 'zh-Hans', 'uk', 'nb-NO'].map(alternate))],
    ['uncommon metas', meta({ 'twitter:label2': 'x', 'published': 'x', 'dc.description': 'x', 'fb:description': 'x', 'next-size-adjust': '', 'twitter:site': '123' })],
    ['two connections to a font host', link(...times(4, preconnect), { ...preconnect(0), crossorigin: '' })],
    ['six preloads and many modules', link(...times(5, image), { rel: 'preload', as: 'font', href: '/a', crossorigin: '' }, ...times(20, index => ({ rel: 'modulepreload', href: `/${index}.js` })))],
    ['scripts that do not block, or mean to', script({ src: '/a', nomodule: true }, { src: '/b', type: 'text/partytown' }, { src: '/c', tagPosition: 'bodyClose' }, { src: '/d', blocking: 'render' })],
    ['a comment in a script with a src', script({ src: '/a', defer: true, innerHTML: '/* MIT */ // licence\n<!--// not empty -->' })],
    ['much structured data', script({ type: 'application/ld+json', innerHTML: { text: '</script>'.repeat(900) } })],
    ['a pixel after all that matters', { noscript: [PIXEL, { innerHTML: '<link rel="stylesheet" href="/a.css"><style>a>b{}</style>', tagPriority: 'high' }] }],
    ['a link that is its own fallback', link({ rel: 'stylesheet dns-prefetch preconnect', href: 'https://a.example/a.css' })],
    ['a feed in a language', link({ rel: 'alternate', type: 'application/rss+xml', hreflang: 'es-419', href: '/feed' })],
    ['robots rules with values', meta({ robots: 'NOODP; max-snippet: -1, unavailable_after: Friday, 25 Jun 2030 15:00:00 GMT, noai', googlebot: 'unavailable_after:2030-01-01' })],
    ['robots rules in a list', { meta: [{ name: 'robots', content: ['noindex', 'nofollow'] }] }],
    ['a duplicate that forbids as much', { meta: [{ name: 'robots', content: 'noindex' }, { name: 'robots', content: 'none' }] }],
    ['good values', meta({ ...OG, 'og:locale': 'fil_PH', 'og:type': 'video.movie', 'twitter:card': 'summary', 'article:published_time': new Date(0), 'referrer': 'origin' })],
    ['a tag for X in property', { meta: [{ property: 'twitter:card', content: 'summary' }] }],
    ['a script that is fetched ahead at low priority', { ...link({ rel: 'preload', as: 'script', href: '/a', fetchpriority: 'low' }), ...script({ src: '/a', async: true }) }],
    ['a host with fonts and their stylesheet', link(preconnect('a'), { rel: 'stylesheet', href: 'https://a.example/a.css' }, { rel: 'preload', as: 'font', href: 'https://a.example/a', crossorigin: '' })],
    ['a field of a plugin, and a title on the body', { schemaOrg: [], bodyAttrs: { title: 'A' } }],
    ['zoom up to five times', meta({ viewport: 'width=device-width, maximum-scale=5' })],
  ])('%s is no mistake', (_, input) => {
    expect(idsOf([BASE, input])).toEqual([])
  })
})

describe('the plugin', () => {
  test('reports the id, severity, message, tag and source', () => {
    const { head, findings } = watch(createHead, { root: import.meta.dirname, rules: { 'non-absolute-canonical': 'info' } })
    head.push({ ...BASE, ...link({ rel: 'canonical', href: '/a' }) })
    renderSSRHead(head)
    expect(findings).toEqual([{
      id: 'non-absolute-canonical',
      severity: 'info',
      message: '<link rel="canonical" href="/a"> is not an absolute URL. Start it with https:// and the host.',
      source: expect.stringMatching(/^\.\/validate\.test\.js:\d+:\d+$/),
      tag: expect.objectContaining({ tag: 'link', props: { rel: 'canonical', href: '/a' } }),
    }])
  })

  test('an entry’s name is its source', () => {
    const { head, findings } = watch(createHead)
    head.push({ ...BASE, ...script({ src: '/a.js' }) }, { name: 'Layout' })
    renderSSRHead(head)
    expect(findings).toMatchObject([{ source: 'Layout' }])
  })

  test('takes limits, a list of rules, and a setting for the rule that only Unhead has', () => {
    const warn = vi.spyOn(console, 'warn')
    expect(idsOf([BASE, link(...times(3, image))], { rules: { 'too-many-preloads': ['warn', { max: 2 }], 'prefer-define-helpers': 'off' } })).toEqual(['too-many-preloads'])
    expect(idsOf([], { only: ['missing-title'], rules: { 'missing-description': 'warn' } })).toEqual(['missing-title'])
    expect(warn).not.toHaveBeenCalled()
  })

  test('logs each finding once, and names a wrong setting', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const head = createHead({ init: [{ title: 'A' }], plugins: [ValidatePlugin({ rules: { 'missing-titel': 'off' } })] })
    renderSSRHead(head)
    renderSSRHead(head)
    expect(warn.mock.calls).toEqual([[expect.stringContaining('no rule "missing-titel"')], [expect.stringMatching(/^\[unhead\] The page has no .*\(missing-description\)$/)]])
  })

  test('sees what later plugins and hooks make of the tags', () => {
    const input = { ...BASE, titleTemplate: '%s | %site', templateParams: { site: 'Shop' }, ...link({ rel: 'canonical', href: '/a' }) }
    const plugins = [TemplateParamsPlugin, InferSeoMetaPlugin(), CanonicalPlugin({ canonicalHost: 'https://a.example' })]
    const hooks = { 'tags:afterResolve': ({ tags }) => tags.push({ tag: 'script', props: { src: '/late.js' } }) }
    expect(idsOf([input, meta({ 'og:type': 'website' })], {}, { plugins, hooks })).toEqual(['render-blocking-script'])
  })

  test('leaves the output alone, even if a report is changed', () => {
    const init = [BASE, script({ src: '/a.js' })]
    const plugins = [ValidatePlugin({ onReport: ([{ tag }]) => tag.props.src = '/b.js' })]
    expect(renderSSRHead(createHead({ init, plugins }))).toEqual(renderSSRHead(createHead({ init })))
  })

  test.each([transformHtmlTemplate, transformHtmlTemplateRaw])('counts the tags of a template (%#)', (transform) => {
    const { head, ids } = watch(createHead)
    transform(head, '<html><head><title>A</title></head><body></body></html>')
    expect(ids()).toEqual(['missing-description'])
  })
})

describe('on the client', () => {
  beforeEach(() => void vi.useFakeTimers())
  afterEach(() => vi.useRealTimers())
  const open = html => watch(createClientHead, {}, { document: new JSDOM(html).window.document })

  test('a wrong tag is reported at once, and once', () => {
    const { head, ids } = open('')
    const rendered = vi.fn()
    head.hooks.hook('dom:rendered', rendered)
    head.push(link({ rel: 'preload', href: '/a' }))
    expect(ids()).toEqual(['preload-missing-as'])
    expect(rendered).toHaveBeenCalledOnce()
    head.push(BASE)
    vi.runAllTimers()
    expect(ids()).toEqual(['preload-missing-as'])
  })

  test('a missing tag is reported when the head has come to rest', () => {
    const { head, ids } = open('<svg><title>Icon</title></svg>')
    head.push(meta({ 'og:title': 'Crabs' }))
    head.push(meta({ ...OG, description: 'Crabs' }))
    expect(ids()).toEqual([])
    vi.runAllTimers()
    expect(ids()).toEqual(['missing-title'])
  })

  test('what the server sent counts while the page has yet to hydrate', () => {
    const { head, ids } = open(renderSSRHead(createHead({ init: [BASE, meta(OG)] })).headTags)
    head.push(meta({ 'og:type': 'website' }))
    vi.runAllTimers()
    expect(ids()).toEqual([])
  })

  test('a held head is judged after its release', () => {
    const { head, ids } = open('')
    head.push(meta({ author: 'A' }))
    const release = head.hold()
    head.push({ title: 'A' })
    vi.runAllTimers()
    release()
    vi.runAllTimers()
    expect(ids()).toEqual(['missing-description'])
  })
})
