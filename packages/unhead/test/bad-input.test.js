import { useSeoMeta } from 'unhead'
import { renderSSRHead } from 'unhead/server'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { bundle } from '../../../tests/support/bundle.js'
import { bareHead, lines, linesOf } from './render.js'

afterEach(() => vi.restoreAllMocks())

const nest = depth => Array.from({ length: depth }).reduce(inner => ({ inner }), 1)
const metas = length => Array.from({ length }, (_, index) => ({ name: `m${index}`, content: 'x' }))

describe('limits', () => {
  const cyclic = {}
  cyclic.self = cyclic
  const list = []
  list.push(list)
  const endless = () => endless

  test.for([
    [{ script: [{ innerHTML: cyclic }] }, 'script[0].innerHTML.self'],
    [{ htmlAttrs: { class: list } }, 'htmlAttrs.class[0]'],
    [{ templateParams: cyclic }, 'templateParams.self'],
    [{ title: endless }, 'title'],
    [{ script: [{ innerHTML: nest(102) }] }, 'script[0].innerHTML.inner'],
  ])('a cyclic or too deep value names its place and the limit: %#', ([input, place]) => {
    expect(() => lines(input)).toThrow(place)
    expect(() => lines(input)).toThrow(/cyclic.*100 levels/)
  })

  test('100 levels and 50,000 tags render', () => {
    expect(lines({ script: [{ innerHTML: nest(100) }] })).toHaveLength(1)
    expect(lines({ meta: metas(50_000) })).toHaveLength(50_000)
  })

  test('more tags name the place and the limit', () => {
    expect(() => lines({ meta: metas(50_001) })).toThrow(/meta\[50000\].*50,000 tags/)
    expect(() => lines([{ meta: metas(30_000) }, { meta: metas(30_000) }])).toThrow(/entry 2.*50,000 tags/)
  })
})

test('a getter that throws names the field and keeps the cause', () => {
  const cause = new Error('boom')
  const fail = () => { throw cause }
  expect(() => lines({ link: [{}, { href: fail }] })).toThrow(expect.objectContaining({ message: '[unhead] Cannot read link[1].href: boom', cause }))
  expect(() => lines({ get title() { return fail() } })).toThrow('title: boom')
  expect(() => lines({ meta: [{ name: 'a', get content() { return fail() } }] })).toThrow('meta[0].content: boom')
  expect(() => lines({ titleTemplate: fail })).toThrow('titleTemplate: boom')
  const head = bareHead()
  useSeoMeta(head, { ogImage: { url: fail } })
  expect(() => linesOf(head)).toThrow('Cannot read ogImage.url: boom')
})

test.for([
  [{ meta: ['description'] }, 'meta[0]: expected an object'],
  [{ meta: [{ name: 'a', content: new Date(Number.NaN) }] }, 'meta[0].content: Invalid time value'],
  [{ link: [[{ rel: 'me', href: '/' }]] }, 'link[0]: expected a tag, not a list'],
  ['title', 'the input: expected an object'],
])('a value of the wrong kind names its place: %#', ([input, message]) => expect(() => lines(input)).toThrow(message))

test('invalid names and prototype keys reach neither the output nor a prototype', () => {
  const bad = '"a b": 1, "x\\"y": 1, "on>": 1, "": 1, "__proto__": { "polluted": 1 }, "constructor": 1, "Prototype": 1'
  const input = JSON.parse(`{ "__proto__": { "title": "x" }, "htmlAttrs": { ${bad} }, "templateParams": { ${bad} }, "meta": [{ "name": "a", "content": "b", ${bad} }] }`)
  const { headTags, htmlAttrs } = renderSSRHead(bareHead({ init: [input, input] }))
  expect([headTags, htmlAttrs, {}.polluted]).toEqual(['<meta name="a" content="b">', '', undefined])
})

test('frozen input works', () => {
  const freeze = value => typeof value === 'object' ? Object.freeze(Object.values(value).map(freeze) && value) : value
  const input = freeze({ htmlAttrs: { class: ['a'], style: { top: 0 } }, script: [{ key: 'k', innerHTML: { a: [1] } }] })
  expect(renderSSRHead(bareHead({ init: [input, input] }))).toMatchObject({
    htmlAttrs: ' class="a" style="top:0"',
    headTags: '<script type="application/json" data-hid="k">{"a":[1]}</script>',
  })
})

describe('likely mistakes', () => {
  test.for([
    [{ title: 'Home %separator %site' }, 'TemplateParamsPlugin'],
    [{ title: Promise.resolve('T') }, 'PromisesPlugin'],
    [{ script: [{ children: 'a()' }] }, 'DeprecationsPlugin'],
  ])('get one warning in development: %#', ([input, remedy]) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    lines({ title: '50%off, 100% sure, a %20 b', titleTemplate: '%s!' })
    lines(input)
    lines(input)
    expect(warn.mock.calls).toEqual([[expect.stringContaining(remedy)]])
  })

  test('leave no text in a production build', async () => {
    const program = 'export * from "unhead/client"; export { createHead as server, transformHtmlTemplate } from "unhead/server"'
    expect(await bundle(program, { minify: true })).toContain('DeprecationsPlugin')
    expect(await bundle(program, { minify: true, mode: 'production' })).not.toMatch(/Plugin|console\.warn/)
  })
})
