import { join } from 'node:path'
import fc from 'fast-check'
import { unpackMeta } from 'unhead/utils'
import { describe, expect, test } from 'vitest'
import { importPeer, peersFolder } from '../../../tests/support/peers.js'
import { completions } from '../../../tests/support/typecheck.js'

const lines = flat => unpackMeta(flat).map(meta => `${meta.name ?? meta.property ?? meta['http-equiv']} ${meta.content}`)
const pending = new Promise(() => {})

test.each([
  ['ogSiteName', { property: 'og:site_name' }],
  ['og:site_name', { property: 'og:site_name' }],
  ['ogUpdatedTime', { property: 'og:updated_time' }],
  ['fbAppId', { property: 'fb:app_id' }],
  ['twitterAppIdIphone', { name: 'twitter:app:id:iphone' }],
  ['msapplicationTileColor', { name: 'msapplication-TileColor' }],
  ['yandexVerification', { name: 'yandex-verification' }],
  ['bookmark', { name: 'bookmark' }],
  ['xUaCompatible', { 'http-equiv': 'x-ua-compatible' }],
  ['originTrial', { 'http-equiv': 'origin-trial' }],
])('%s is spelt %j', (key, attributes) => {
  expect(unpackMeta({ [key]: 'x' })).toEqual([{ ...attributes, content: 'x' }])
})

describe('media', () => {
  test('structured properties follow their root whatever the key order', () => {
    const entries = Object.entries({ ogImage: '/a', ogImageWidth: 1, ogTitle: 'T', ogVideoUrl: '/v', ogVideoType: 'mp4', twitterImage: { alt: 'A', url: '/t' } })
    fc.assert(fc.property(fc.shuffledSubarray(entries, { minLength: entries.length }), (shuffled) => {
      const text = lines(Object.fromEntries(shuffled)).join('|')
      expect(text.split('|')).toHaveLength(7)
      for (const pair of ['og:image /a|og:image:width 1', 'og:video /v|og:video:type mp4', 'twitter:image /t|twitter:image:alt A'])
        expect(text).toContain(pair)
    }), { seed: 1 })
  })

  test.each([
    ['each item of a list keeps its own details', { ogImage: [{ width: 1, secureUrl: '/s', url: '/a' }, '/b'] }, ['og:image /a', 'og:image:secure_url /s', 'og:image:width 1', 'og:image /b']],
    ['an item with no address lends nothing to its neighbour', { ogImage: ['/a', { url: undefined, width: 1 }, { url: pending, width: 2 }] }, ['og:image /a']],
    ['a secure address can be the only one', { ogAudio: [{ secureUrl: '/s' }] }, ['og:audio /s', 'og:audio:secure_url /s']],
    ['lists of flat details pair up by position', { ogImageWidth: [1, 2, 3], ogImage: ['/a', null, '/c'] }, ['og:image /a', 'og:image:width 1', 'og:image /c', 'og:image:width 3']],
    ['a single flat detail describes the last item', { ogImageAlt: 'B', ogImage: ['/a', '/b', false] }, ['og:image /a', 'og:image /b', 'og:image:alt B']],
    ['a flat detail beats the field of an object', { ogImageWidth: 2, ogImage: { url: '/a', width: 1 } }, ['og:image /a', 'og:image:width 2']],
    ['an object can take its address from a flat key', { ogImage: { width: 1 }, ogImageUrl: '/a' }, ['og:image /a', 'og:image:width 1']],
    ['a detail can stand alone', { ogImageAlt: 'A' }, ['og:image:alt A']],
    ['a player is media too', { twitterPlayer: { width: 1, url: '/p' } }, ['twitter:player /p', 'twitter:player:width 1']],
    ['an empty list gives nothing', { ogImage: [] }, []],
  ])('%s', (_, flat, expected) => expect(lines(flat)).toEqual(expected))
})

test.each([
  [{ robots: { index: false, follow: 'true', noarchive: null, nosnippet: undefined, maxSnippet: 0 } }, ['robots follow, max-snippet:0, noindex']],
  [{ robots: ['noindex', null, { follow: false, maxSnippet: 0 }], googlebot: ['nosnippet', 'notranslate'], googlebotNews: [] }, ['robots noindex, max-snippet:0, nofollow', 'googlebot nosnippet, notranslate']],
  [{ robots: { unavailableAfter: new Date(0) } }, ['robots unavailable_after:1970-01-01T00:00:00.000Z']],
  [{ robots: { noindex: false, maxSnippet: pending, unavailableAfter: new Date(Number.NaN) } }, []],
  [{ googlebot: { follow: false, maxSnippet: 2 } }, ['googlebot max-snippet:2, nofollow']],
  [{ contentSecurityPolicy: { imgSrc: ['https:', 'data:'], sandbox: true, upgradeInsecureRequests: '' } }, ['content-security-policy img-src https: data:; sandbox; upgrade-insecure-requests']],
  [{ refresh: { seconds: 3 } }, ['refresh 3']],
  [{ refresh: { url: '/a' } }, ['refresh 0;url=/a']],
  [{ refresh: { seconds: 0, url: undefined } }, []],
])('%j packs as %j', (flat, expected) => expect(lines(flat)).toEqual(expected))

describe('values', () => {
  test('one theme colour object is one meta', () => {
    expect(unpackMeta({ themeColor: { content: '#000', media: 'print' } })).toEqual([{ name: 'theme-color', content: '#000', media: 'print' }])
  })

  test('null and false remove a meta, and undefined gives nothing', () => {
    expect(unpackMeta({ description: null, charset: null, ogImage: null, robots: false, author: undefined, ogVideo: undefined })).toStrictEqual([
      { name: 'description', content: null },
      { charset: null },
      { property: 'og:image', content: null },
      { name: 'robots', content: null },
    ])
  })

  test('a date is kept for the engine to print, and a URL becomes its address', () => {
    expect(unpackMeta({ articlePublishedTime: new Date(0), ogUrl: new URL('https://a.example/b') }).map(meta => meta.content))
      .toEqual([new Date(0), 'https://a.example/b'])
  })

  test('falsy list items are skipped, but not zero', () => {
    expect(lines({ articleTag: ['a', null, false, '', undefined, 0] })).toEqual(['article:tag a', 'article:tag 0'])
  })

  test.each([pending, { then() {} }, () => 'a', { subscribe() {} }])('a value that has yet to arrive is never printed (%#)', (value) => {
    expect(unpackMeta({ description: value, charset: value, articleTag: [value], ogImage: value, ogVideo: { url: value }, themeColor: { content: value } })).toEqual([])
  })

  test('prototype keys give nothing', () => {
    const keys = '"__proto__": { "polluted": "x" }, "constructor": "x", "prototype": "x"'
    const flat = JSON.parse(`{ ${keys}, "robots": { ${keys} }, "ogImage": { "url": "/a", ${keys} }, "themeColor": { "content": "red", ${keys} } }`)
    expect(unpackMeta(flat)).toStrictEqual([{ property: 'og:image', content: '/a' }, { name: 'theme-color', content: 'red' }])
    expect({}.polluted).toBeUndefined()
  })

  test('frozen input works', () => {
    const { freeze } = Object
    expect(lines(freeze({ ogImageAlt: 'A', ogImage: freeze([freeze({ url: '/a' })]) }))).toEqual(['og:image /a', 'og:image:alt A'])
  })

  test('no input gives nothing, and input of another kind is refused', () => {
    expect(unpackMeta(undefined)).toEqual([])
    expect(() => unpackMeta('text')).toThrow('[unhead] Flat meta input is not an object.')
  })

  test('keys beyond those that are remembered are still spelt', () => {
    const flat = Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`customKey${index}`, 'x']))
    expect(lines(flat).at(-1)).toBe('custom-key1999 x')
  })
})

describe('beside Unhead', () => {
  const keysOf = from => completions(join(import.meta.dirname, 'keys.ts'), `declare const flat: import(${JSON.stringify(from)}).MetaFlat\nflat.‸`, { types: [] })

  async function expectSame(flat) {
    const peer = await importPeer('unhead/utils')
    // Unhead leaves some numbers as they are, which print the same.
    const expected = peer.unpackMeta(flat).map(meta => typeof meta.content === 'number' ? { ...meta, content: String(meta.content) } : meta)
    expect(unpackMeta(flat)).toEqual(expected)
  }

  test('every key of its type is in ours and gives the same meta', async () => {
    const keys = keysOf(join(peersFolder, 'node_modules/unhead/dist/types'))
    expect(keys.length).toBeGreaterThan(100)
    expect(keysOf('unhead/types')).toEqual(expect.arrayContaining(keys))
    for (const key of keys) await expectSame({ [key]: 'x' })
  })

  test.each([
    { robots: { index: true, follow: false, maxSnippet: -1, maxImagePreview: 'large', unavailable_after: '2030-01-01' } },
    { robots: { index: false, noindex: true } },
    { viewport: { width: 'device-width', initialScale: 1, userScalable: 'no' } },
    { refresh: { url: '/a', seconds: 0 } },
    { contentSecurityPolicy: { defaultSrc: `'self'`, scriptSrcElem: 'https:' } },
    { appleItunesApp: { appId: '1', appArgument: 'app://a' } },
    { ogImage: { alt: 'A', width: 1, url: '/a', secureUrl: '/s', height: 2 }, ogAudio: { url: '/b', type: 'audio/ogg' } },
    { ogVideo: [{ width: 1, url: '/a' }, { url: '/b', height: 2 }], twitterImage: [{ url: '/t', alt: 'A' }] },
    { themeColor: [{ content: '#000', media: 'print' }, { content: '#fff' }] },
    { ogTitle: 'T', description: null, ogImage: { url: '/a' }, articleTag: ['a', 'b'], fbAppId: 0, author: '' },
    { ogTitle: 'T', ogImage: '/a', ogImageWidth: 1, ogImageAlt: 'A', twitterCard: 'summary' },
  ])('%j gives the same metas in the same order', expectSame)
})
