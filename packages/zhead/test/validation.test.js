import { expect, it } from 'vitest'
import { headSchema, linkSchema, parseHead } from 'zhead/validation'
import * as z from 'zod'

const HEAD = { title: 'Café', meta: [{ 'name': 'a', 'content': 'b', 'data-a': 1 }], script: [{ type: 'application/ld+json', textContent: { constructor: 'A' } }] }
const JSON_TEXT = JSON.stringify(HEAD)

it.each([
  ['an object', HEAD],
  ['text', JSON_TEXT],
  ['text with a byte-order mark', `\uFEFF${JSON_TEXT}`],
  ['UTF-8', new TextEncoder().encode(`\uFEFF${JSON_TEXT}`).buffer],
  ['UTF-16', Buffer.from(`\uFEFF${JSON_TEXT}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(JSON_TEXT, 'utf16le').swap16()],
])('reads a head from %s', (_, input) => {
  expect(parseHead(input)).toEqual(HEAD)
})

const cyclic = {}
cyclic.self = cyclic
const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 'a')

it.each([
  ['link[1].as: a preload needs "as"', { link: [{ rel: 'icon', href: '/' }, { rel: 'preload', href: '/' }] }],
  ['link[0].href: write text in quotes, or leave the field out\nlink[0].as: a preload', { link: [{ rel: 'preload', href: 1 }] }],
  ['links: unknown field. Write "link"', { links: [] }],
  ['script[0].children: unknown field. Write "innerHTML"', { script: [{ children: 'a()' }] }],
  ['script[0].textContent.imports.a: write text', { script: [{ type: 'importmap', textContent: { imports: { a: 1 } } }] }],
  ['meta: write a list', { meta: {} }],
  ['head: write an object', null],
  ['head: await the promise', Promise.resolve({})],
  ['is empty', ' '],
  ['is not JSON', '{ title: "A" }'],
  ['is not valid UTF-8', Buffer.from(JSON_TEXT, 'latin1')],
  ['templateParams.self: the value contains itself', { templateParams: cyclic }],
  ['deeper than the limit of 100', { htmlAttrs: { class: nest(20_000, inner => [inner]) } }],
  ['limit of 500,000 values', { htmlAttrs: { class: nest(60, inner => [inner, inner]) } }],
  ['meta: the value is longer', { meta: Object.assign([], { length: 1e9 }) }],
  ['htmlAttrs.__proto__: this key', '{ "htmlAttrs": { "__proto__": { "lang": "en" } } }'],
  ['htmlAttrs.constructor: unknown field', { htmlAttrs: { constructor: 'a' } }],
  ['meta[19].content: a meta needs "content"\nand more', { meta: Array.from({ length: 100 }, () => ({ name: 'a' })) }],
].map(([message, input]) => [message, () => parseHead(input)]))('reports %s', (message, parse) => {
  expect(parse).toThrow(message)
})

it('gives Zod issues with a path, alone and inside another schema', () => {
  const preload = { rel: 'preload', href: '/' }
  expect(linkSchema.safeParse(preload).error.issues).toMatchObject([{ path: ['as'], message: 'a preload needs "as"' }])
  expect(z.object({ head: headSchema }).safeParse({ head: { link: [preload] } }).error.issues[0].path).toEqual(['head', 'link', 0, 'as'])
})

it('keeps the order of tags and attributes', () => {
  const json = '{"script":[{"src":"/a.js","id":"a"}],"title":"A"}'
  expect(JSON.stringify(parseHead(json))).toBe(json)
})

it('stops reading a list or an object after 100 faults', () => {
  const many = Array.from({ length: 10_000 }, (_, index) => [`typo${index}`, 1])
  expect(headSchema.safeParse({ meta: many }).error.issues).toHaveLength(100)
  expect(headSchema.safeParse(Object.fromEntries(many)).error.issues).toHaveLength(100)
})
