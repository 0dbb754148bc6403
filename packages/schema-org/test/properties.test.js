import * as all from '@unhead/schema-org'
import { defineArticle, defineBreadcrumb, definePerson, defineProduct, defineQuestion, defineRecipe, defineSchemaOrgResolver, defineVideo, defineWebPage, useSchemaOrg } from '@unhead/schema-org'
import { describe, expect, test } from 'vitest'
import { graph, graphOf, HOST, pageHead } from './support.js'

function graphWith(params, nodes) {
  const head = pageHead(params)
  useSchemaOrg(head, nodes)
  return graphOf(head)
}

describe('a property has one meaning', () => {
  const INPUT = {
    brand: 'Guild',
    publisher: { name: 'Press', logo: { url: '/logo.png' } },
    video: { thumbnail: '/still.png', expires: 'March 3, 2030', hasPart: [{ startOffset: 0 }] },
    nutrition: { calories: '5 calories' },
    geo: { latitude: 0, longitude: 1 },
    aggregateRating: { ratingValue: 4 },
    review: { author: 'Sam', reviewRating: 0 },
    contactPoint: [{ telephone: '1' }],
    additionalProperty: [{ name: 'Lid', value: false }, { name: 'Holes', value: 0 }],
    itemCondition: 'NewCondition',
    suitableForDiet: ['VeganDiet', 'no nuts'],
    foundingDate: new Date(0),
  }
  const OUTPUT = {
    brand: { '@type': 'Brand', 'name': 'Guild' },
    publisher: { '@type': 'Organization', 'logo': { '@type': 'ImageObject', 'url': `${HOST}/logo.png` } },
    video: { '@type': 'VideoObject', 'thumbnailUrl': `${HOST}/still.png`, 'expires': '2030-03-03', 'hasPart': [{ '@type': 'Clip' }] },
    nutrition: { '@type': 'NutritionInformation' },
    geo: { '@type': 'GeoCoordinates', 'latitude': 0 },
    aggregateRating: { '@type': 'AggregateRating' },
    review: { '@type': 'Review', 'author': { '@type': 'Person', 'name': 'Sam' }, 'reviewRating': { '@type': 'Rating', 'ratingValue': 0 } },
    contactPoint: [{ '@type': 'ContactPoint' }],
    additionalProperty: [{ '@type': 'PropertyValue', 'value': false }, { value: 0 }],
    itemCondition: 'https://schema.org/NewCondition',
    suitableForDiet: ['https://schema.org/VeganDiet', 'no nuts'],
    foundingDate: '1970-01-01',
  }

  test('on every helper, and in a plain object inside one', () => {
    for (const name of Object.keys(all).filter(name => /^define(?!Schema)/.test(name)))
      expect(graph(all[name]({ ...INPUT, subjectOf: INPUT }))[0], name).toMatchObject({ ...OUTPUT, subjectOf: OUTPUT })
  })

  test('with a resolver of one\'s own, unless that has a `resolve` function', () => {
    const resolve = node => ({ ...node, brand: node.brand.toUpperCase() })
    expect(graph([{}, { resolve }].map(definition => ({ ...INPUT, _resolver: defineSchemaOrgResolver(definition) })))).toMatchObject([OUTPUT, { brand: 'GUILD' }])
  })

  test('but a plain root node passes through', () => {
    expect(graph({ '@type': 'Product', 'brand': 'Guild', 'itemCondition': 'NewCondition' })).toMatchObject([{ brand: 'Guild', itemCondition: 'NewCondition' }])
  })

  test('a given type, or that of the root node with its id, beats the usual one', () => {
    const [, { publisher, editor, sponsor }] = graph([definePerson({ name: 'Sam' }), defineArticle({ publisher: { '@id': '#identity', 'name': 'Sam' }, editor: { '@type': 'Patient' }, sponsor: 'https://b.example' })])
    expect([publisher['@type'], editor['@type'], sponsor]).toEqual(['Person', 'Patient', { '@type': 'Organization', 'url': 'https://b.example' }])
  })

  test('pointers and JSON-LD values are no nodes', () => {
    const [pointer, value] = [{ '@id': 'https://b.example/#a' }, { '@value': 'Sam', '@language': 'en' }]
    const [{ itemListElement, author }] = graph(all.defineItemList({ itemListElement: [pointer], author: value }))
    expect([itemListElement, author]).toEqual([[pointer], value])
  })

  test('the parts of a series are of its medium', () => {
    const nodes = graph([all.defineTVEpisode, all.definePodcastEpisode].map(define => define({ partOfSeries: { name: 'Tea' } })))
    expect(nodes.map(node => node.partOfSeries['@type'])).toEqual(['TVSeries', 'PodcastSeries'])
  })
})

test.each(['offers', 'aggregateOffer'])('a range of prices in `%s` is an AggregateOffer under `offers`', (key) => {
  const [{ '@id': _id, '@type': _type, ...product }] = graphWith({ currency: 'EUR' }, defineProduct({ [key]: { lowPrice: 1, highPrice: 2 } }))
  expect(product).toEqual({ offers: { '@type': 'AggregateOffer', 'lowPrice': 1, 'highPrice': 2, 'priceCurrency': 'EUR' } })
})

test('`aggregateOffer` joins the other offers', () => {
  expect(graph(defineProduct({ offers: 1, aggregateOffer: { lowPrice: 1 } }))[0].offers.map(offer => offer['@type'])).toEqual(['Offer', 'AggregateOffer'])
})

test.each([
  [{}, `${HOST}/page.png`],
  [{ thumbnail: '/a.png' }, `${HOST}/a.png`],
  [{ thumbnail: { contentUrl: '/a.png' } }, `${HOST}/a.png`],
  [{ thumbnail: { '@id': '#still' } }, `${HOST}/still.png`],
  [{ image: ['/a.png', { url: '/b.png' }] }, [`${HOST}/a.png`, `${HOST}/b.png`]],
  [{ thumbnail: '/a.png', thumbnailUrl: '/b.png' }, `${HOST}/b.png`],
])('the thumbnailUrl of the video %j is %j', (input, expected) => {
  expect(graphWith({ image: '/page.png' }, [defineVideo(input), all.defineImage({ '@id': '#still', 'url': '/still.png' })])[0].thumbnailUrl).toEqual(expected)
})

test('a long headline and a lone width are kept', () => {
  const headline = 'word '.repeat(30)
  expect(graph(defineArticle({ headline, image: { url: '/a.png', width: 800 } }))[0]).toMatchObject({ headline, image: { width: 800 } })
})

test.each([
  ['no questions', [defineWebPage()], false],
  ['a question that nothing lists', [defineWebPage(), { '@type': 'Question' }], false],
  ['another main entity', [defineWebPage({ mainEntity: defineRecipe() })], false],
  ['`mainEntity: null`', [defineWebPage({ mainEntity: null }), defineQuestion({ name: 'Q' })], false],
  ['a later question', [defineWebPage(), defineQuestion({ name: 'Q' })], true],
  ['questions of its own', [defineWebPage(), defineWebPage({ mainEntity: [{ name: 'Q', acceptedAnswer: 'A' }] })], true],
])('/faq with %s', (_, nodes, isFaq) => {
  const [page] = graphWith({ path: '/faq' }, nodes)
  expect(page).toMatchObject(isFaq ? { '@type': ['WebPage', 'FAQPage'], 'mainEntity': [expect.anything()] } : { '@type': 'WebPage' })
})

test('another page does not take the type of this one\'s path', () => {
  expect(graphWith({ path: '/about' }, defineWebPage({ isPartOf: defineWebPage({ url: '/teas' }) }))[0]).toMatchObject({ '@type': ['WebPage', 'AboutPage'], 'isPartOf': { '@type': 'WebPage' } })
})

test('thousands of entries each add their part', () => {
  const names = Array.from({ length: 3000 }, (_, index) => `n${index}`)
  const [page, product, trail] = graph(defineWebPage({ '@type': 'FAQPage', 'mainEntity': names.map(name => ({ '@id': `#${name}` })) }), ...names.map(name => [
    defineProduct({ review: [{ name }] }),
    defineBreadcrumb({ itemListElement: [{ name, item: `/${name}` }] }),
    defineQuestion({ '@id': `#${name}`, name }),
  ]))
  expect([product.review, trail.itemListElement].map(items => items.map(item => item.name))).toEqual([names, names])
  expect(page.mainEntity).toHaveLength(names.length)
})
