import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { headSchema } from 'zhead/validation'
import { typeErrors } from '../../../tests/support/typecheck.js'
import { attributesOf } from './declared.js'

const VALUES = ['x', '1', 1, true, null, ['x'], { a: true }]

/** For each field of a head: its type, and a valid value to vary. */
const TAGS = {
  base: ['Base', { href: '/' }],
  meta: ['Meta', { name: 'a', content: 'b' }],
  link: ['Link', { rel: 'icon', href: '/' }],
  style: ['Style', {}],
  script: ['Script', { src: '/' }],
  noscript: ['Noscript', {}],
  htmlAttrs: ['HtmlAttributes', {}],
  bodyAttrs: ['BodyAttributes', {}],
}

const headWith = (field, tag) => ({ [field]: /^base|Attrs$/.test(field) ? tag : [tag] })

/** Each declared attribute of each tag, with its own literals and with a value of each JSON type. */
function singleAttributes() {
  const undeclared = ['data-a', 'aria-a', 'xmlns:a', 'onclick', 'typo', 'src', 'href'].map(name => [name, []])
  const shared = ['TagPriority', 'TagPosition', 'ResolvesDuplicates', 'ProcessesTemplateParams'].flatMap(name => [...attributesOf(name)])
  return Object.entries(TAGS).flatMap(([field, [type, valid]]) => [...attributesOf(type), ...shared, ...undeclared]
    .flatMap(([name, literals]) => [...literals, ...VALUES].map(value => headWith(field, { ...valid, [name]: value }))))
}

/** Every object that has, for each name, one of its values or none. */
function combinations(choices) {
  return Object.entries(choices).reduce((all, [name, values]) => all.flatMap(tag => [tag, ...values.map(value => ({ ...tag, [name]: value }))]), [{}])
}

function relatedAttributes() {
  const related = {
    base: { href: ['/'], target: ['a'] },
    meta: { 'name': ['a'], 'property': ['a'], 'http-equiv': ['a'], 'charset': ['a'], 'itemprop': ['a'], 'content': ['a'] },
    link: { rel: ['icon', 'preload', 'mask-icon', 'alternate stylesheet'], href: ['/'], as: ['font', 'image', 'x'], crossorigin: [''], imagesrcset: ['a'] },
    noscript: { textContent: ['a'], innerHTML: ['a'] },
    script: { type: ['module', 'importmap', 'application/ld+json', 'text/plain'], src: ['/'], textContent: ['a', { imports: {} }], innerHTML: ['a'], async: [true], defer: [true] },
  }
  const rules = combinations({ urls: [['/']], source: ['list', 'document'], relative_to: ['ruleset'], where: [{ not: { href_matches: '/*' } }, {}] })
  return [
    ...Object.entries(related).flatMap(([field, choices]) => combinations(choices).map(tag => headWith(field, tag))),
    ...[...attributesOf('Link').get('as')].map(as => ({ link: [{ rel: 'preload', href: '/', as }] })),
    ...rules.map(rule => ({ script: [{ type: 'speculationrules', textContent: { prefetch: [rule] } }] })),
    ...[...attributesOf('SerializableHead').keys(), 'typo'].flatMap(field => ['x', 1, null, [], { separator: 1 }].map(value => ({ [field]: value }))),
  ]
}

it('the schemas accept a JSON head exactly when the compiler does', () => {
  const heads = [...singleAttributes(), ...relatedAttributes()]
  const folder = mkdtempSync(join(tmpdir(), 'zhead-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, 'heads.ts')
  writeFileSync(file, ['import type { Head } from "zhead"', ...heads.map((head, index) => `const head${index}: Head = ${JSON.stringify(head)}`)].join('\n'))
  const rejected = new Set(typeErrors([file]).map(error => /heads\.ts\((\d+),/.exec(error)[1] - 2))
  expect(rejected.size).toBeGreaterThan(1000)
  expect(heads.length - rejected.size).toBeGreaterThan(1000)
  const disputed = heads.filter((head, index) => headSchema.safeParse(head).success === rejected.has(index))
  expect(disputed.map(head => JSON.stringify(head))).toEqual([])
}, 300_000)

it('the types take extra fields, refs and parsed heads, and reject mistakes', () => {
  expect(typeErrors([join(import.meta.dirname, 'types/usage.ts')])).toEqual([])
}, 300_000)
