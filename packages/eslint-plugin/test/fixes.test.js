import { expect, test } from 'vitest'
import { fix, ids } from './support.js'

const FONT = `rel: 'preload', as: 'font', href`

test.for([
  [`meta: [{ name: 'descripton', content }]`, `meta: [{ name: 'description', content }]`],
  [`meta: [{ "name": "og:titel", content }]`, `meta: [{ "property": "og:title", content }]`],
  [`meta: [{ name: "refresh", content: "5" }]`, `meta: [{ "http-equiv": "refresh", content: "5" }]`],
  [`meta: [{ httpEquiv: \`refrsh\`, content }]`, `meta: [{ httpEquiv: \`refresh\`, content }]`],
  [`meta: [{ name: 'robots', content: () => 'noindx, nofolow' }]`, `meta: [{ name: 'robots', content: () => 'noindex, nofollow' }]`],
  [`meta: [{ property: 'og:locale:alternate', content: ['de_DE', 'en-GB'] }]`, `meta: [{ property: 'og:locale:alternate', content: ['de_DE', 'en_GB'] }]`],
  [`meta: [{ hid, name: 'author', content }]`, `meta: [{ key: hid, name: 'author', content }]`],
  [`script: [{ children: code(), /* last */ body: true }]`, `script: [{ innerHTML: code(), /* last */ tagPosition: 'bodyClose' }]`],
  [`link: [{ rel: "preload", as: "woff2", href: (url) }]`, `link: [{ rel: "preload", as: "font", href: (url), crossorigin: "anonymous" }]`],
  [`link: [{ ${FONT}, crossOrigin: false }]`, `link: [{ ${FONT}, crossOrigin: 'anonymous' }]`],
  [`link: [{\n  ${FONT}, // Inter\n}]`, `link: [{\n  ${FONT}, // Inter\n  crossorigin: 'anonymous',\n}]`],
  [`link: [{\r\n\t${FONT}\r\n}]`, `link: [{\r\n\t${FONT},\r\n\tcrossorigin: 'anonymous'\r\n}]`],
  [`titel, links: []`, `title: titel, link: []`],
])('useHead({ %s })', ([before, after]) => {
  expect(fix(`useHead({ ${before} })`)).toBe(`useHead({ ${after} })`)
  expect(ids(`useHead({ ${after} })`)).toEqual([])
})

test.for([
  [`ogTitel: 'Zoo', descripton`, `ogTitle: 'Zoo', description: descripton`],
  [`'ogSitename': name`, `'ogSiteName': name`],
  [`twitterSite: "zoo", ogLocaleAlternate: ['en-GB', 'de-DE']`, `twitterSite: "@zoo", ogLocaleAlternate: ['en_GB', 'de_DE']`],
])('useSeoMeta({ %s })', ([before, after]) => {
  expect(fix(`useSeoMeta({ ${before} })`)).toBe(`useSeoMeta({ ${after} })`)
  expect(ids(`useSeoMeta({ ${after} })`)).toEqual([])
})

test.for([
  `useHead({ meta: [{ hid: 'a', key: 'b', name: 'author', content }] })`,
  `useHead({ meta: [{ ...rest, hid: 'a', name: 'author', content }] })`,
  `useHead({ script: [{ innerHTML: 'go()', body: true, tagPosition: 'bodyOpen' }] })`,
  `useSeoMeta({ ogTitel: 'a', ogTitle: 'b' })`,
  `useSeoMeta({ ogImage: { url, widht: 1200 } })`,
  `useSeoMeta({ robots: { noindx: true } })`,
  `const account = 'zoo'; useSeoMeta({ twitterSite: account }); follow(account)`,
  `useHead({ link: [{ rel: 'canonical', href: '/a' }] })`,
])('reports without a fix: %s', (code) => {
  expect(ids(code)).toHaveLength(1)
  expect(fix(code)).toBe(code)
})

test('two fields are never given one name', () => {
  expect(fix(`useHead({ meta: [{ hid: 'a', vmid: 'b', name: 'author', content }] })`)).toBe(`useHead({ meta: [{ key: 'a', vmid: 'b', name: 'author', content }] })`)
})

test('a file with many misspelt keys is mended in one run', () => {
  const keys = ['description', 'ogTitle', 'ogDescription', 'ogSiteName', 'twitterTitle', 'twitterDescription', 'author', 'keywords', 'themeColor', 'articleSection', 'generator', 'publisher']
  const call = names => `useSeoMeta({ ${names.map(name => `${name}: text`).join(', ')} })`
  expect(fix(call(keys.map(key => `${key}x`)))).toBe(call(keys))
})
