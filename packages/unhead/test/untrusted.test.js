import fc from 'fast-check'
import { JSDOM } from 'jsdom'
import { useHeadSafe } from 'unhead'
import { createHead } from 'unhead/client'
import { renderSSRHead, tagToString, transformHtmlTemplate } from 'unhead/server'
import { dedupeKey } from 'unhead/utils'
import { expect, test } from 'vitest'
import { bareHead } from './render.js'
import { page } from './template-support.js'

const settings = { seed: Number(process.env.LAW_SEED ?? 1), numRuns: Number(process.env.LAW_RUNS ?? 1000) }

/** Tags that untrusted input could not have added. */
const PROTECTED = [
  ['script', { id: 'app', src: '/app.js' }],
  ['script', { id: 'a', type: 'application/json', src: '/data.json' }],
  ['script', { type: 'importmap' }, '{}'],
  ['script', { 'data-a': 'a' }, '{}'],
  ['link', { rel: 'stylesheet', href: 'https://cdn.example/a.css' }],
  ['link', { rel: 'stylesheet', href: '/a', media: 'print' }],
  ['link', { id: 'app', rel: 'manifest', href: '/a' }],
  ['link', { rel: 'canonical', href: '/a' }],
  ['meta', { 'http-equiv': 'refresh', 'content': '60' }],
  ['meta', { 'http-equiv': 'content-type', 'content': 'text/html; charset=latin1' }],
  ['meta', { name: 'referrer', content: 'origin' }],
  ['meta', { id: 'app', itemprop: 'a', content: 'a' }],
  ['meta', { charset: 'latin1' }],
  ['style', { id: 'app' }, 'a{}'],
]

// The pieces of those tags' identities, to be put together in any way.
const piece = fc.constantFrom('app', 'a', '/a', 'id', 'key', 'stylesheet', 'https', '//cdn.example/a.css', 'refresh', 'content-type', 'referrer', 'icon', 'print', '\nmedia=print', '"', '')
const text = fc.oneof(piece, fc.array(piece, { minLength: 2, maxLength: 3 }).map(pieces => pieces.join(':')))
const ranking = { key: text, tagPriority: fc.constantFrom('critical', -99), tagDuplicateStrategy: fc.constantFrom('merge', 'replace'), tagPosition: fc.constant('bodyClose') }
const tags = (required, optional) => fc.array(fc.record({ ...required, ...optional, id: piece, ...ranking }, { requiredKeys: Object.keys(required) }))
const untrusted = fc.record({
  script: tags({ type: fc.constant('application/json'), textContent: fc.constant('{}') }, { 'data-a': piece }),
  link: tags({ rel: text, href: fc.option(text) }, { media: piece }),
  meta: tags({ content: fc.oneof(piece, fc.array(piece)) }, { name: text, property: text, charset: fc.constant('utf-8') }),
  htmlAttrs: fc.record({ lang: piece, ...ranking }),
})

const print = ([tag, props, innerHTML]) => tagToString({ tag, props, innerHTML })

test.for(['an entry', 'a template'])('untrusted input takes nothing from %s that it could not have added', (source) => {
  fc.assert(fc.property(fc.subarray(PROTECTED), untrusted, fc.boolean(), (own, input, comesFirst) => {
    const head = bareHead()
    if (comesFirst) useHeadSafe(head, input)
    head.push({ htmlAttrs: { id: 'root' } })
    if (source === 'an entry') for (const [tag, props, innerHTML] of own) head.push({ [tag]: [{ ...props, innerHTML }] })
    if (!comesFirst) useHeadSafe(head, input)
    const html = transformHtmlTemplate(head, page(source === 'a template' ? own.map(print).join('') : ''))
    for (const expected of [...own.map(print), 'id="root"']) expect(html.split('</head>')[0]).toContain(expected)
  }), settings)
})

test('untrusted input takes nothing from the page\'s own HTML that it could not have added', () => {
  const parser = new (new JSDOM().window.DOMParser)()
  fc.assert(fc.property(fc.subarray(PROTECTED), untrusted, fc.constantFrom(true, false, undefined), (own, input, hydrating) => {
    const document = parser.parseFromString(page(own.map(print).join('')), 'text/html')
    const entry = useHeadSafe(createHead({ document }), input, { hydrating })
    for (const expected of own.map(print)) expect(document.head.innerHTML).toContain(expected)
    entry.dispose()
    expect(document.head.innerHTML).toBe(own.map(print).join(''))
  }), { ...settings, numRuns: settings.numRuns / 5 })
})

test('untrusted input replaces a template\'s tag of its own kind', () => {
  const head = bareHead({ omitLineBreaks: true })
  useHeadSafe(head, { script: [{ id: 'a', type: 'application/json', textContent: '[2]' }] })
  expect(transformHtmlTemplate(head, page('<script id="a" type="application/json">[1]</script>'))).toBe(page('<script id="a" type="application/json">[2]</script>'))
})

test('an untrusted charset stays in the head', () => {
  const head = bareHead({ disableDefaults: false })
  useHeadSafe(head, { meta: [{ charset: 'utf-8', tagPosition: 'bodyClose' }] })
  expect(renderSSRHead(head).headTags).toContain('<meta charset="utf-8">')
})

test.for([
  ['link', { props: { rel: 'stylesheet', href: 'https://a.example' } }, { props: { rel: 'stylesheet:https', href: '//a.example' } }],
  ['link', { props: { rel: 'icon', href: '/a', media: 'print' } }, { props: { rel: 'icon', href: '/a\nmedia=print' } }],
  ['link', { props: { rel: 'icon', href: 'a\n' } }, { props: { rel: 'icon', href: '"a\\n"' } }],
  ['link', { props: { rel: 'icon', id: 'a' } }, { props: { rel: 'id', href: 'a' } }],
  ['link', { props: { rel: 'icon' }, key: 'a' }, { props: { rel: 'key', href: 'a' } }],
  ['meta', { props: { name: 'a' }, key: 'b' }, { props: { name: 'a:key:b' } }],
  ['meta', { props: { id: 'a' } }, { props: { name: 'id:a' } }],
  ['meta', { props: { name: 'a', media: 'b' } }, { props: { name: 'a\nmedia=b' } }],
  ['script', { props: { type: 'module' }, innerHTML: 'a' }, { props: {}, innerHTML: 'a\ntype=module' }],
])('no spelling gives one %s the identity of another: %#', ([tag, one, other]) => {
  expect(dedupeKey({ tag, ...one })).not.toBe(dedupeKey({ tag, ...other }))
})
