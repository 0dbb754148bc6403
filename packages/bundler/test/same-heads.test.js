// The proof that the transforms change nothing: the same random calls, built with the plugin and without it.
import fc from 'fast-check'
import { JSDOM } from 'jsdom'
import { beforeAll, expect, test } from 'vitest'
import { input, text } from '../../../tests/core/arbitraries.js'
import { viteBuild, writeApp } from './support.js'

const RUNS = Number(process.env.RUNS ?? 300)
const SEED = Number(process.env.SEED ?? 1)

// Every arbitrary here gives source code.
const code = arbitrary => arbitrary.map(value => JSON.stringify(value))
const word = code(fc.oneof({ weight: 3, arbitrary: fc.constantFrom('a', 'b', '/c.png') }, text))
const single = fc.oneof({ weight: 2, arbitrary: word }, fc.constantFrom('""', 'null', 'undefined', 'false', 'true', '0', '-1', '1200', 'NaN', 'new Date(0)', 'new URL("https://example.com")'))
const list = item => fc.array(item, { maxLength: 3 }).map(items => `[${items}]`)
const object = (fields, maxLength) => fc.uniqueArray(fc.oneof(...Object.entries(fields).flatMap(([keys, value]) => keys.split(' ').map(key => fc.tuple(fc.constant(key), value)))), { selector: ([key]) => key, minLength: 1, maxLength })
  .map(entries => `{ ${entries.map(([key, value]) => `${key}: ${value}`).join(', ')} }`)

/** A value as it may be written: as it is, from a call, or as a ref or getter that changes to a second value. */
const written = value => fc.oneof(
  { weight: 4, arbitrary: value },
  value.map(first => `seen(${first})`),
  fc.tuple(value, value).map(([first, second]) => `computed(() => later.value ? ${second} : ${first})`),
  fc.tuple(value, value).map(([first, second]) => `() => later.value ? ${second} : ${first}`),
)
const textual = fc.constantFrom('`/${seen(1)}.png`', '() => `/${later.value}.png`', '() => "/" + later.value', '`${seen("")}`')
const field = fc.oneof(word, textual, written(single))
const medium = fc.oneof(single, textual, object({ 'url secureUrl width alt': field }, 3))

const flat = object({
  'title': written(single),
  'titleTemplate': fc.constantFrom('"%s | Site"', 'title => `${title}!`', 'null', 'ref("%s?")'),
  'description ogTitle ogSiteName twitterCard fbAppId articlePublishedTime contentLanguage msapplicationTileColor': written(single),
  // Against their types.
  'ogDescription twitterImageWidth': written(fc.oneof(single, list(word), object({ content: word }, 1))),
  'ogImageWidth ogImageAlt ogImageSecureUrl twitterImageAlt': written(single),
  'ogImage ogImageUrl twitterImage': written(fc.oneof(medium, list(medium))),
  'articleTag author keywords myOwnKey': written(fc.oneof(single, textual, list(field))),
  'robots refresh': written(fc.oneof(word, object({ 'index maxSnippet seconds url': field }, 2))),
  'themeColor': written(fc.oneof(word, list(object({ 'content media': field }, 2)))),
  'charset': written(single),
}, 4)

const options = fc.constantFrom('{ head }', '{ head, tagPriority: "low" }')
const call = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(fc.constantFrom('useSeoMeta', 'useServerSeoMeta', 'all.useSeoMeta'), flat, options).map(([name, ...rest]) => `${name}(${rest})`) },
  fc.tuple(flat, options).map(rest => `core.useSeoMeta(head, ${rest})`),
  fc.tuple(flat, flat).map(([first, second]) => `useSeoMeta(${first}, { head }).patch(${second})`),
  fc.tuple(flat, flat).map(([first, second]) => `useSeoMeta({ ...${first}, ...${second} }, { head })`),
  code(input).map(given => `useHead(${given}, { head })`),
)
const heads = fc.sample(fc.array(call, { minLength: 1, maxLength: 3 }).map(calls => calls.join('\n')), { numRuns: RUNS, seed: SEED })

const main = `
import * as all from '@unhead/vue'
import { useHead, useSeoMeta, useServerSeoMeta } from '@unhead/vue'
import * as client from '@unhead/vue/client'
import * as server from '@unhead/vue/server'
import * as core from 'unhead'
import { computed, effectScope, ref } from 'vue'

const heads = [${heads.map(calls => `(head, later, seen) => {\n${calls}\n}`)}]

window.run = async (index) => {
  const results = []
  const page = document.implementation.createHTMLDocument()
  for (const head of [server.createHead(), client.createHead({ document: page })]) {
    const later = ref(false)
    const scope = effectScope()
    // The order in which the expressions run is a part of the result.
    scope.run(() => heads[index](head, later, value => (results.push(String(value)), value)))
    for (const step of [() => {}, () => later.value = true, () => scope.stop()]) {
      step()
      await head.settled()
      results.push(head.ssr ? head.render() : page.documentElement.outerHTML)
    }
  }
  return JSON.stringify(results)
}`

let plain, transformed
beforeAll(async () => {
  const root = writeApp({ 'main.js': main });
  [[plain], [transformed]] = await Promise.all([false, {}].map(given => viteBuild(root, given, { format: 'iife' })))
})

test('most of the random heads hold a call that is transformed', () => {
  const count = ({ code }) => code.match(/useSeoMeta[\w$]*\(|useServerSeoMeta\(/g).length
  expect(count(plain) - count(transformed)).toBeGreaterThan(RUNS / 2)
})

test('random heads render the same with and without the plugin: on the server, in the client, and after their refs change', async () => {
  const [expected, actual] = [plain, transformed].map(({ code }) => {
    const { window } = new JSDOM('', { runScripts: 'outside-only' })
    window.eval(code)
    return window.run
  })
  for (const [index, calls] of heads.entries()) expect(JSON.parse(await actual(index)), calls).toEqual(JSON.parse(await expected(index)))
})
