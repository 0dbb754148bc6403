// The server takes quicker ways than the engine, and remembers things between requests. None of that may show.
import fc from 'fast-check'
import { createUnhead, useSeoMeta } from 'unhead'
import { TemplateParamsPlugin } from 'unhead/plugins'
import { renderSSRHead } from 'unhead/server'
import { resolveTags } from 'unhead/utils'
import { expect, test, vi } from 'vitest'
import { inputs as anyInputs } from '../../../tests/core/arbitraries.js'
import { bareHead } from './render.js'

const settings = { seed: 1, numRuns: 400 }

/** Renders what `fill` gives a head, in enough requests for the server to remember it, and compares each with the engine's plain steps. */
function expectSameAsEngine(fill, requests = 2) {
  const plain = createUnhead(renderSSRHead)
  fill(plain)
  const expected = renderSSRHead(plain, { resolvedTags: resolveTags(plain) })
  for (let request = 0; request < requests; request++) {
    const head = bareHead()
    fill(head)
    expect(renderSSRHead(head)).toEqual(expected)
  }
}

test('metas, links and script files with any attributes render as the engine has them', () => {
  const word = fc.constantFrom('description', 'Viewport', 'og:image', 'og:image:width', 'author', 'canonical', 'stylesheet', 'alternate', 'anonymous', 'module', 'async', 'a"b', '', true, false)
  const value = fc.constantFrom('a', 'b', '/a.css', '/b.css', 'anonymous', '"&<', 'a\nmedia=a', '\0', '', null, true)
  // The attributes come in any order, with the value anywhere among them.
  const tag = (namings, field) => fc.tuple(fc.constantFrom(...namings), fc.subarray(['as', 'async', 'crossorigin', 'hreflang', 'media', 'type', 'id', 'property', 'key', 'tagPriority'], { maxLength: 2 }))
    .chain(([naming, others]) => fc.shuffledSubarray([naming, field, ...others], { minLength: others.length + 2 }))
    .chain(names => fc.record(Object.fromEntries(names.map(name => [name, name === field ? value : name === 'tagPriority' ? fc.constantFrom('low', 'high', 100) : word])), { noNullPrototype: true }))
  const input = fc.record({ meta: fc.array(fc.oneof({ weight: 9, arbitrary: tag(['name', 'property', 'sizes'], 'content') }, fc.record({ content: value }))), link: fc.array(tag(['rel'], 'href')), script: fc.array(tag(['defer', 'type'], 'src'), { maxLength: 3 }) })
  fc.assert(fc.property(fc.array(input), inputs => expectSameAsEngine(head => inputs.forEach(given => head.push(given)))), settings)
})

test('a page that is requested again and again renders as the engine has it, whatever came before', () => {
  // Random text can look like a template param.
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  // A JSON round trip leaves out what is `undefined`, as most real input does.
  fc.assert(fc.property(anyInputs, inputs => expectSameAsEngine(head => JSON.parse(JSON.stringify(inputs)).forEach(given => head.push(given)), 18)), { ...settings, numRuns: 150 })
})

test('`useSeoMeta` renders as the engine has it, whatever values its keys had before', () => {
  const text = fc.constantFrom('a', 'b', '"&<', 'true', 'false', '\u00001', '', 0, 1200, Number.NaN, undefined, null, true, false)
  const fields = names => fc.dictionary(fc.constantFrom(...names), text, { maxKeys: 3, noNullPrototype: true })
  const media = fc.oneof(text, fields(['url', 'secureUrl', 'width', 'alt']), fc.array(text, { maxLength: 2 }))
  const values = {
    title: fc.oneof(text, fields(['textContent', 'tagPriority'])),
    titleTemplate: fc.constantFrom('%s | Site', 'Site', undefined),
    description: fc.oneof(text, fields(['content', 'media', 'key'])),
    robots: fc.oneof(text, fields(['index', 'maxSnippet'])),
    refresh: fields(['seconds', 'url']),
    charset: text,
    author: text,
    ogImage: media,
    ogImageWidth: text,
    twitterImage: media,
  }
  const flat = fc.shuffledSubarray(Object.keys(values), { maxLength: 3 }).chain(keys => fc.record(Object.fromEntries(keys.map(key => [key, values[key]])), { noNullPrototype: true }))
  const withGetters = given => Object.fromEntries(Object.entries(given).map(([key, value]) => [key, key === 'titleTemplate' ? value : () => value]))
  fc.assert(fc.property(fc.array(flat, { maxLength: 2 }), fc.boolean(), (flats, hasGetters) => {
    expectSameAsEngine(head => flats.forEach(given => useSeoMeta(head, hasGetters ? withGetters(given) : given)))
  }), { ...settings, numRuns: 3000 })
})

test('no request sees a value that an accessor gave to another', () => {
  let user
  const script = { 'src': '/chat.js', get 'data-user'() { return user++ % 2 ? 'other' : 'same' } }
  for (let request = 0; request < 40; request++) {
    user = request
    renderSSRHead(bareHead({ init: [{ script: [script] }] }))
    expect(renderSSRHead(bareHead({ init: [{ script: [{ 'src': '/chat.js', 'data-user': 'same' }] }] })).headTags).toBe('<script src="/chat.js" data-user="same"></script>')
  }
})

test('what a hook or a plugin does to a tag stays in its request', () => {
  const render = (name, options) => renderSSRHead(bareHead({
    init: [{ bodyAttrs: { class: 'shop' }, style: [{ textContent: 'a{content:"%name"}', processTemplateParams: true }], templateParams: { name } }],
    plugins: [TemplateParamsPlugin],
    ...options,
  }))
  for (let request = 0; request < 40; request++) {
    render('Ada', { hooks: { 'tags:resolve': ({ tags }) => tags.forEach(({ props }) => props.class?.add('admin')) } })
    expect(render('Bob')).toMatchObject({ bodyAttrs: ' class="shop"', headTags: '<style>a{content:"Bob"}</style>' })
  }
})
