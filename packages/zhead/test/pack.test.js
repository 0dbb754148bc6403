import fc from 'fast-check'
import { expect, it } from 'vitest'
import { generateHtml, packMeta, resolveMetaFlat, unpackMeta } from 'zhead'
import { attributesOf } from './declared.js'

const text = fc.string({ minLength: 1 })
const picture = fc.record({ url: text, width: fc.nat(), alt: text, secureUrl: text }, { requiredKeys: ['url'] })

it('gives back any flat object of texts', () => {
  // `ogImageUrl` and its kin are second names of `ogImage`.
  const keys = [...attributesOf('MetaFlat').keys()].filter(key => !/^og(?:Image|Video|Audio)Url$/.test(key))
  expect(keys).toContain('fbAppId')
  const several = fc.array(text, { minLength: 2 })
  const flats = fc.record({ ...Object.fromEntries(keys.map(key => [key, text])), articleTag: several, citation_author: several }, { requiredKeys: [] })
  fc.assert(fc.property(flats, (flat) => {
    expect(packMeta(unpackMeta(flat))).toEqual(flat)
  }), { seed: 1 })
})

it('gives keys that unpack to the same metas for objects, lists, numbers and removals', () => {
  const flats = fc.record({
    ogImage: fc.oneof(picture, fc.array(fc.oneof(text, picture))),
    ogImageHeight: fc.nat(),
    ogVideoUrl: text,
    themeColor: fc.array(fc.record({ content: text, media: text })),
    robots: fc.record({ index: fc.boolean(), maxSnippet: fc.integer() }),
    description: fc.constant(null),
  }, { requiredKeys: [] })
  const byKind = metas => Object.groupBy(metas, meta => (meta.name ?? meta.property).split(':', 2).join())
  fc.assert(fc.property(flats, (flat) => {
    const metas = resolveMetaFlat(flat)
    expect(byKind(unpackMeta(packMeta(metas)))).toEqual(byKind(metas))
  }), { seed: 1, numRuns: 300 })
})

it('reads metas as pages spell them', () => {
  expect(packMeta([
    { charSet: 'utf-8' },
    { name: 'Description', content: 'D' },
    { property: 'twitter:card', content: 'app' },
    { httpEquiv: 'X-UA-Compatible', content: 'IE=edge' },
    { property: 'og:image', content: '/a' },
    { property: 'og:image:url', content: '/a' },
  ])).toEqual({ charset: 'utf-8', description: 'D', twitterCard: 'app', xUaCompatible: 'IE=edge', ogImage: '/a' })
})

it('keeps the property of a meta that the table does not know', () => {
  const flat = packMeta([{ property: 'product:price:amount', content: '5' }])
  expect(generateHtml({ meta: unpackMeta(flat) })).toContain('property="product:price:amount"')
})

it('changes no prototype, and refuses what is no list of metas', () => {
  expect(Object.getPrototypeOf(packMeta([{ name: '__proto__', content: ['a', 'b'] }]))).toBe(Object.prototype)
  expect(() => packMeta({})).toThrow('got no list')
  expect(() => packMeta(['a'])).toThrow('meta[0] is not an object')
})
