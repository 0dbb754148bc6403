import { JSDOM } from 'jsdom'
import { createHead as createClientHead } from 'unhead/client'
import { CanonicalPlugin, InferSeoMetaPlugin, TemplateParamsPlugin, ValidatePlugin } from 'unhead/plugins'
import { createHead, renderSSRHead, transformHtmlTemplate, transformHtmlTemplateRaw } from 'unhead/server'
import { VALIDATION_RULE_IDS } from 'unhead/validate'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'

const meta = fields => ({ meta: Object.entries(fields).map(([name, content]) => ({ [name.startsWith('og:') ? 'property' : 'name']: name, content })) })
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
  ...['en_US', 'en-UK', 'jp', 'eng', 'english', 'de-XY'].map(code => ['invalid-hreflang', link(alternate(code))]),
  ['invalid-json-ld', script({ type: 'application/ld+json', innerHTML: '{"a":1,}' })],
  ['non-absolute-og-url', meta({ 'twitter:image': '/a.png' })],
  ['canonical-og-url-mismatch', { ...meta({ ...OG, 'og:url': 'https://a.example/b' }), ...link({ rel: 'canonical', href: 'https://a.example/a' }) }],
  ['og-missing-title', meta({ 'og:description': 'Crabs' })],
  ['og-missing-description', meta({ 'og:title': 'Crabs' })],
  ['og-image-missing-dimensions', meta({ ...OG, 'og:image': 'https://a.example/a.png', 'og:image:width': 1 })],
  ['twitter-handle-missing-at', meta({ 'twitter:site': 'crabs' })],
  ['head-ended-early', { noscript: [{ ...PIXEL, tagPriority: 'high' }] }],
  ['charset-not-early', { meta: times(3, index => ({ name: `x${index}`, content: 'x', tagPriority: -50 })) }],
  ['charset-not-early', { meta: [{ 'http-equiv': 'content-security-policy', 'content': 'é'.repeat(500) }] }],
  ['meta-beyond-1mb', script({ type: 'text/plain', innerHTML: 'é'.repeat(530_000) })],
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

  test('every rule has a case, but for the empty head’s and one that only foreign HTML can break', () => {
    expect(VALIDATION_RULE_IDS.filter(id => !BROKEN.some(([tested]) => tested === id))).toEqual(['missing-title', 'conflicting-tags'])
  })

  test.each([
    ...['Home > Shoes', 'a < b', 'Vec<T> in Rust', '<br>: the line break', '50%off, 100% real', 'Using %s and %APPDATA%', 'R&D; more'].map(title => [`the title ${title}`, { title }]),
    ['an http canonical on loopback', { ...link({ rel: 'canonical', href: 'http://127.0.0.1:3000' }), ...meta({ ...OG, 'og:url': 'http://127.0.0.1:3000/' }) }],
    ['a percent-encoded URL', link({ rel: 'canonical', href: 'https://a.example/%e6%97%a5/%C3%A9?q=%20a' })],
    ['a title that opts out of params', { title: { textContent: '%timeit in Jupyter', processTemplateParams: false } }],
    ['a noindex page with the site’s image', meta({ 'robots': 'noindex, follow', 'description': null, 'og:image': 'https://a.example/a.png' })],
    ['a redirect stub', { title: null, meta: [{ 'http-equiv': 'refresh', 'content': '0; url=../a' }, { name: 'description', content: null }], ...link({ rel: 'canonical', href: '../a' }) }],
    ['a directive whose value is none', meta({ robots: 'index, follow, max-image-preview: none' })],
    ['language codes', link(...['x-default', 'en', 'EN-gb', 'zh-Hant-TW', 'es-419', 'fil', 'uk', 'nb-NO'].map(alternate))],
    ['uncommon metas', meta({ 'twitter:label2': 'x', 'published': 'x', 'dc.description': 'x', 'fb:description': 'x', 'next-size-adjust': '', 'twitter:site': '123' })],
    ['two connections to a font host', link(...times(4, preconnect), { ...preconnect(0), crossorigin: '' })],
    ['six preloads and many modules', link(...times(5, image), { rel: 'preload', as: 'font', href: '/a', crossorigin: '' }, ...times(20, index => ({ rel: 'modulepreload', href: `/${index}.js` })))],
    ['scripts that do not block, or mean to', script({ src: '/a', nomodule: true }, { src: '/b', type: 'text/partytown' }, { src: '/c', tagPosition: 'bodyClose' }, { src: '/d', blocking: 'render' })],
    ['a comment in a script with a src', script({ src: '/a', defer: true, innerHTML: '/* MIT */ // licence' })],
    ['much structured data', script({ type: 'application/ld+json', innerHTML: { text: '</script>'.repeat(900) } })],
    ['a pixel after all that matters', { noscript: [PIXEL, { innerHTML: '<link rel="stylesheet" href="/a.css"><style>a>b{}</style>', tagPriority: 'high' }] }],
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

  test('takes limits, a list of rules, and settings for rules that only Unhead has', () => {
    const warn = vi.spyOn(console, 'warn')
    expect(idsOf([BASE, link(...times(3, image))], { rules: { 'too-many-preloads': ['warn', { max: 2 }], 'numeric-tag-priority': 'off' } })).toEqual(['too-many-preloads'])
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
