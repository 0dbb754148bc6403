import { once } from 'node:events'
import { get } from 'node:http'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { useHeadSafe } from 'unhead'
import { createHead, linkHeader } from 'unhead/server'
import { serve } from '../../../tests/support/serve.js'

const hints = (link, input, options) => linkHeader(createHead({ init: [{ link, ...input }], ...options }))
const targetOf = value => /^<([^>]*)>/.exec(value)[1]

test('preconnects, stylesheets and preloads become values, in the order of the head', () => {
  expect(hints([
    { rel: 'preload', as: 'font', type: 'font/woff2', href: '/a.woff2', crossorigin: '' },
    { rel: 'modulepreload', href: '/a.js', integrity: 'sha256-a/b=', fetchpriority: 'low' },
    { rel: 'stylesheet', href: '/a.css' },
    { rel: 'preload', as: 'style', href: '/a.css' },
    { rel: 'stylesheet', href: '/b.css', media: 'screen and (min-width: 600px), print' },
    { rel: 'preconnect', href: 'https://cdn.example', crossorigin: 'use-credentials' },
  ])).toEqual([
    '<https://cdn.example>; rel=preconnect; crossorigin=use-credentials',
    '</a.css>; rel=preload; as=style',
    '</b.css>; rel=preload; as=style; media="screen/**/and/**/(min-width:600px),print"',
    '</a.woff2>; rel=preload; as=font; type="font/woff2"; crossorigin',
    '</a.js>; rel=modulepreload; integrity="sha256-a/b="; fetchpriority=low',
  ])
})

test.each([
  { rel: 'icon', href: '/a' },
  { rel: 'alternate stylesheet', href: '/a' },
  { rel: 'stylesheet', href: '/a', disabled: true },
  { rel: 'stylesheet', href: null },
  { rel: 'stylesheet', href: 'data:text/css,a{}' },
  { rel: 'stylesheet', href: '/a', media: '(width > calc(1px + 1em))' },
  { rel: 'preload', as: 'image', href: '/a', imagesrcset: '/b 2x' },
  { rel: 'preload', as: 'image"\r\nSet-Cookie: a', href: '/a' },
])('%j gives no value', (link) => {
  expect(hints([link])).toEqual([])
})

test('scripts and styles carry the nonce, and untrusted input gives no value', () => {
  const head = createHead({ nonce: 'abc', init: [{ link: [{ rel: 'modulepreload', href: '/a' }, { rel: 'preload', as: 'image', href: '/b' }] }] })
  useHeadSafe(head, { link: [{ rel: 'preload', as: 'script', href: '/c' }] })
  expect(linkHeader(head)).toEqual(['</a>; rel=modulepreload; nonce=abc', '</b>; rel=preload; as=image'])
})

test('a value leads where the tag does, whatever the base', () => {
  const page = 'https://site.example/shop/item?q'
  for (const base of ['/app/', '/app/index.html', '../up/', 'sub/', '//cdn.example', 'http://cdn.example/v1/?x#y']) {
    for (const href of ['a.css', '../a.css', '/a.css', '//other.example/a.css', 'https://other.example/a.css', ' \n/é b.css ']) {
      const [value] = hints([{ rel: 'stylesheet', href }], { base: { href: base } })
      expect(new URL(targetOf(value), page).href).toBe(new URL(href, new URL(base, page)).href)
    }
  }
})

test('no text breaks a 103, or changes the URL', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'a/,;="\'<>\\ \t\r\n\0%?é😀', '\uD800'), maxLength: 12 })
  const links = fc.sample(fc.tuple(text, fc.oneof(fc.constant(''), text)), { seed: 1, numRuns: 150 })
    .map(([path, media], index) => ({ rel: 'stylesheet', href: `/${index}/${path}/.css`, media }))
  const link = hints(links)
  expect(link.length).toBeGreaterThan(75)
  const expected = new Set(links.map(({ href }) => new URL(href, 'https://site.example').href))
  for (const value of link) expect(expected).toContain(new URL(targetOf(value), 'https://site.example').href)

  const server = await serve((_, response) => response.writeEarlyHints({ link }, () => response.end()))
  try {
    const request = get(server.url)
    const [[information]] = await Promise.all([once(request, 'information'), once(request, 'response')])
    expect(information.rawHeaders).toEqual(['Link', link.join(', ')])
  }
  finally {
    await server.close()
  }
})
