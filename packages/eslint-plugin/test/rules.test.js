import { readFileSync } from 'node:fs'
import unhead from '@unhead/eslint-plugin'
import { useHead, useSeoMeta } from 'unhead'
import { ValidatePlugin } from 'unhead/plugins'
import { createHead, renderSSRHead } from 'unhead/server'
import { expect, test } from 'vitest'
import { ids, lint } from './support.js'

const many = (count, tag) => Array.from({ length: count }, (_, index) => ({ href: `https://cdn${index}.example.com/a`, ...tag }))
const preload = { rel: 'preload', as: 'script', href: '/a.js' }
const german = { rel: 'alternate', hreflang: 'de', href: 'https://example.com/de' }

/** For each rule, the arguments of a `useHead` call that breaks it. */
const MISTAKES = {
  'html-in-title': [{ title: '<b>Sale</b>' }],
  'conflicting-tags': [{ meta: [{ name: 'description', content: 'a' }, { name: 'description', content: 'b', media: 'print' }] }],
  'non-absolute-canonical': [{ link: [{ rel: 'canonical', href: '/a' }] }],
  'canonical-outside-head': [{ link: [{ rel: 'canonical', href: 'https://example.com/' }] }, { tagPosition: 'bodyClose' }],
  'ignored-canonical': [{ link: [{ rel: 'canonical', href: 'https://example.com/#top' }] }],
  'robots-conflict': [{ meta: [{ name: 'robots', content: 'index, noindex' }] }],
  'invalid-robots': [{ meta: [{ name: 'robots', content: 'noindx' }] }],
  'invalid-json-ld': [{ script: [{ type: 'application/ld+json', innerHTML: '{ a: 1 }' }] }],
  'invalid-hreflang': [{ link: [{ ...german, hreflang: 'en-UK' }] }],
  'non-absolute-hreflang': [{ link: [{ ...german, href: '/de' }] }],
  'conflicting-hreflang': [{ link: [german, { ...german, href: 'https://example.de/' }] }],
  'hreflang-outside-head': [{ link: [{ ...german, tagPosition: 'bodyOpen' }] }],
  'non-absolute-og-url': [{ meta: [{ property: 'og:image', content: ['https://example.com/a.png', '/b.png'] }] }],
  'twitter-handle-missing-at': [{ meta: [{ name: 'twitter:site', content: 'zoo' }] }],
  'deprecated-twitter-meta': [{ meta: [{ name: 'twitter:title', content: 'Zoo' }, { property: 'og:title', content: 'Zoo' }] }],
  'viewport-user-scalable': [{ meta: [{ name: 'viewport', content: 'user-scalable=no' }] }],
  'preload-missing-as': [{ link: [{ rel: 'preload', href: '/a.js' }] }],
  'preload-invalid-as': [{ link: [{ ...preload, as: 'js' }] }],
  'preload-unsupported-as': [{ link: [{ ...preload, as: 'video' }] }],
  'preload-font-crossorigin': [{ link: [{ ...preload, as: 'font' }] }],
  'preload-not-modulepreload': [{ link: [preload], script: [{ type: 'module', src: '/a.js' }] }],
  'preload-async-defer-conflict': [{ link: [preload], script: [{ async: true, src: '/a.js' }] }],
  'preload-fetchpriority-conflict': [{ link: [{ ...preload, as: 'image', fetchpriority: 'low' }] }],
  'prefetch-preload-conflict': [{ link: [preload, { rel: 'prefetch', href: '/a.js' }] }],
  'preconnect-missing-crossorigin': [{ link: [{ rel: 'preconnect', href: 'https://fonts.gstatic.com' }] }],
  'duplicate-resource-hint': [{ link: [preload, { ...preload, id: 'again' }] }],
  'redundant-dns-prefetch': [{ link: [...many(1, { rel: 'preconnect' }), ...many(1, { rel: 'dns-prefetch' })] }],
  'too-many-preloads': [{ link: many(7, { rel: 'preload', as: 'image' }) }],
  'too-many-preconnects': [{ link: many(5, { rel: 'preconnect' }) }],
  'too-many-prefetches': [{ link: many(51, { rel: 'prefetch' }) }],
  'too-many-fetchpriority-high': [{ link: many(3, { rel: 'stylesheet', fetchpriority: 'high' }) }],
  'render-blocking-script': [{ script: [{ src: '/a.js' }] }],
  'defer-on-module-script': [{ script: [{ src: '/a.js', type: 'module', defer: true }] }],
  'script-src-with-content': [{ script: [{ src: '/a.js', defer: true, innerHTML: 'go()' }] }],
  'inline-script-size': [{ script: ['go();'.repeat(500)] }],
  'inline-style-size': [{ style: [{ innerHTML: 'a{}'.repeat(5000) }] }],
  'empty-meta-content': [{ meta: [{ name: 'description', content: '' }] }],
  'invalid-meta-value': [{ meta: [{ name: 'twitter:card', content: 'large' }] }],
  'wrong-meta-attribute': [{ meta: [{ name: 'og:title', content: 'Zoo' }] }],
  'possible-typo': [{ meta: [{ name: 'descripton', content: 'Zoo' }] }],
  'deprecated-prop-children': [{ script: [{ children: 'go()' }] }],
  'deprecated-prop-hid-vmid': [{ meta: [{ hid: 'a', name: 'description', content: 'Zoo' }] }],
  'deprecated-prop-body': [{ script: [{ src: '/a.js', defer: true, body: true }] }],
  'dropped-duplicate': [{ meta: [{ name: 'robots', content: 'noindex' }, { name: 'robots', content: 'nofollow' }] }],
  'invalid-input-shape': [{ description: 'Zoo', titel: 'Zoo', meta: { name: 'author', content: 'Ann' }, htmlAttrs: { meta: 'a' } }],
  'deprecated-option-mode': [{ title: 'Zoo' }, { mode: 'server' }],
  'numeric-tag-priority': [{ script: [{ src: '/a.js', defer: true, tagPriority: -5 }] }],
  'large-inline-content-without-key': [{ style: ['a{}'.repeat(11_000)] }],
}

/** Expects ESLint to say of a call what `ValidatePlugin` says when it runs. */
function expectSameAsRuntime(composable, args) {
  const findings = []
  const head = createHead({ disableDefaults: true, quiet: true, plugins: [ValidatePlugin({ only: Object.keys(unhead.rules), onReport: found => findings.push(...found) })] })
  composable(head, ...args)
  renderSSRHead(head)
  const messages = lint(`${composable.name}(${JSON.stringify(args).slice(1, -1)})`)
  expect(messages.map(({ ruleId, message }) => `${ruleId} ${message}`).sort()).toEqual(findings.map(({ id, message }) => `@unhead/${id} ${message}`).sort())
  return findings.map(({ id }) => id)
}

test.for(Object.keys(unhead.rules))('%s says what ValidatePlugin says', (id) => {
  expect(MISTAKES, 'Add a mistake for the rule, or list it in NEEDS_RUNNING_HEAD.').toHaveProperty([id])
  expect(expectSameAsRuntime(useHead, MISTAKES[id])).toContain(id)
})

test('flat keys give the findings of their metas', () => {
  const input = {
    title: 'A &amp; B',
    ogTitel: 'Zoo',
    ogImage: [{ url: '/a.png', width: '12px' }, 'https://example.com/b.png'],
    robots: { index: true, noindex: true },
    ogLocale: 'en-GB',
    twitterSite: 'zoo',
    viewport: { userScalable: 'no' },
  }
  expect(expectSameAsRuntime(useSeoMeta, [input])).toHaveLength(8)
})

test('a mistake is an error, while a note and a URL that a plugin may complete are warnings', () => {
  const severityOf = id => lint(`useHead(${JSON.stringify(MISTAKES[id][0])})`)[0].severity
  expect(['possible-typo', 'viewport-user-scalable', 'non-absolute-canonical'].map(severityOf)).toEqual([2, 1, 1])
})

test('a rule takes the limits of its row, and no others', () => {
  const code = `useHead(${JSON.stringify(MISTAKES['too-many-preloads'][0])})`
  const withLimits = limits => ids(code, 'page.js', { rules: { '@unhead/too-many-preloads': ['error', limits] } })
  expect(withLimits({ max: 7 })).toEqual([])
  expect(withLimits({ max: 2 })).toEqual(['too-many-preloads'])
  expect(() => withLimits({ most: 2 })).toThrow(/most/)
})

test('the plugin gives the version of its package, by which ESLint renews its cache', () => {
  const { name, version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))
  expect(unhead.meta).toMatchObject({ name, version })
})
