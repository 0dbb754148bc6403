import { defineArticle, defineBreadcrumb, defineOrganization, defineProduct, defineWebPage, defineWebSite, useSchemaOrg } from '@unhead/schema-org'
import { ValidatePlugin } from 'unhead/plugins'
import { createHead } from 'unhead/server'
import { describe, expect, test } from 'vitest'

const PAGE = 'https://tea.example/pots'
const [REQUIRED, RECOMMENDED, UNDEFINED] = ['json-ld-missing-required', 'json-ld-missing-recommended', 'json-ld-undefined-id']
const node = (type, properties) => ({ '@type': type, ...properties })
const OFFER = node('Offer', { price: 0, priceCurrency: 'EUR' })
const POT = node('Product', { name: 'Pot', image: '/pot.png', offers: OFFER })
const REVIEW = node('Review', { author: 'Sam', reviewRating: { ratingValue: 5 } })

function check(only, fill) {
  const messages = []
  const head = createHead({ plugins: [ValidatePlugin({ only, onReport: found => messages.push(...found.map(({ message }) => message)) })] })
  head.push({ link: [{ rel: 'canonical', href: PAGE }] })
  fill(head)
  head.render()
  return messages
}

/** The messages of one rule for a page with a script for each argument. */
function messagesOf(id, ...scripts) {
  const textOf = data => typeof data === 'string' ? data : JSON.stringify({ '@context': 'https://schema.org', ...data })
  return check([id], head => head.push({ script: scripts.map(data => ({ type: 'application/ld+json', innerHTML: textOf(data) })) }))
}

const missing = (id, ...scripts) => messagesOf(id, ...scripts).map(message => /lacks? (.*), which/.exec(message)[1]).join('; ')

describe('required properties', () => {
  test('a message names the node, the properties and the source', () => {
    expect(messagesOf(REQUIRED, node('VideoObject', { name: 'Brewing' }))).toEqual([
      'The VideoObject "Brewing" in JSON-LD lacks thumbnailUrl, uploadDate, which Google requires for a video. See https://developers.google.com/search/docs/appearance/structured-data/video',
    ])
  })

  test.each([
    [node('Product', { name: 'Pot' }), 'offers (or review, aggregateRating)'],
    [{ ...POT, offers: [OFFER, node('Offer', { priceCurrency: 'EUR' })] }, 'offers.price (or offers.priceSpecification.price)'],
    [{ ...POT, offers: node('AggregateOffer', { highPrice: 2 }) }, 'offers.lowPrice, offers.priceCurrency'],
    [{ ...POT, image: [], name: ' ' }, 'name; image'],
    [{ ...POT, aggregateRating: node('AggregateRating', { ratingValue: 4 }) }, 'ratingCount (or reviewCount)'],
    [REVIEW, 'itemReviewed'],
    [node('Bakery', { name: 'Buns', address: null }), 'address'],
    [node('https://schema.org/MusicEvent', { name: 'Gig', location: node('Place', { name: 'Hall' }) }), 'startDate, location.address'],
    [node(['WebPage', 'FAQPage']), 'mainEntity'],
    [node('BreadcrumbList', { itemListElement: [{ position: 1, name: 'A' }, { position: 2, item: PAGE }] }), 'itemListElement.name (or itemListElement.item.name), itemListElement.item'],
    [node('WebPage', { mainEntity: node('Recipe', { name: 'Chai', nutrition: { calories: '5' } }) }), 'image; recipeYield'],
    [node('JobPosting', { title: 'T', description: 'D', datePosted: '2030', hiringOrganization: 'Shop', jobLocation: { address: { postalCode: '1' } } }), 'jobLocation.address.addressCountry'],
    [node('MerchantReturnPolicy', { applicableCountry: 'GB', returnPolicyCategory: 'https://schema.org/MerchantReturnFiniteReturnWindow' }), 'merchantReturnDays'],
  ])('%j lacks %s', (data, expected) => expect(missing(REQUIRED, data)).toBe(expected))

  test.each([
    ['a free product with a review', { ...POT, review: REVIEW }],
    ['a price in a specification', { ...POT, offers: node('Offer', { priceSpecification: { price: { '@value': 1 }, priceCurrency: 'EUR' } }) }],
    ['a product that a review names', { '@graph': [node('Product', { '@id': '#pot', 'name': 'Pot' }), { ...REVIEW, itemReviewed: { '@id': `${PAGE}#pot` } }] }],
    ['one node in two scripts', node('Product', { '@id': '#pot', 'name': 'Pot' }), { ...POT, '@id': '/pots#pot', 'name': undefined }],
    ['an offer on another page', { ...POT, offers: { '@id': 'https://b.example/#offer' } }],
    ['things that are only mentioned', node('Article', { about: node('Product', { name: 'Pot' }), publisher: node('Store', { name: 'Shop' }), image: node('ImageObject', { url: '/a.png' }) })],
    ['a last breadcrumb with no link', node('BreadcrumbList', { itemListElement: { '@list': [{ position: 1, item: node('Product', { '@id': '/a', 'name': 'A' }) }, { position: 2, name: 'B' }] } })],
    ['a question with no answers yet', node('QAPage', { mainEntity: { name: 'Why?', answerCount: 0 } })],
    ['another vocabulary', { '@context': 'https://www.w3.org/ns/activitystreams', 'type': 'Event' }],
    ['JSON that holds no nodes', 'null', '[1,[]]', '{"@context":"https://schema.org","@graph":[null,7],"@type":[{}],"@id":{}}'],
    ['very deep JSON', `{"@context":"https://schema.org",${'"a":{'.repeat(20_000)}${'}'.repeat(20_001)}`],
  ])('%s passes', (_, ...scripts) => expect(messagesOf(REQUIRED, ...scripts)).toEqual([]))

  test('many nodes with one fault are one finding', () => {
    expect(messagesOf(REQUIRED, { ...POT, review: Array(500).fill({ ...REVIEW, author: undefined }) })).toEqual([expect.stringContaining('The Review and 499 more in JSON-LD lack author,')])
  })

  test('a page that is not indexed needs none', () => {
    const script = [{ type: 'application/ld+json', innerHTML: { '@context': 'https://schema.org', '@type': 'Product' } }]
    expect(['all', 'noindex'].map(content => check([REQUIRED], head => head.push({ script, meta: [{ name: 'robots', content }] })).length)).toEqual([1, 0])
  })
})

test('recommended properties are noted, apart from those that are reported as required', () => {
  expect(missing(RECOMMENDED, node('BlogPosting', { headline: 'Tea', image: '/a.png', author: { name: 'Sam' }, datePublished: '2030' }))).toBe('dateModified, author.url (or author.sameAs)')
  expect(missing(RECOMMENDED, node('Product', { name: 'Pot' }))).not.toContain('offers')
})

describe('ids', () => {
  const pointer = id => node('Article', { author: { '@id': id } })

  test.each(['#sam', '/pots#sam', `${PAGE}#sam`, `${PAGE}/#sam`, '_:sam'])('%s is this page\'s, and must be defined', (id) => {
    expect(messagesOf(UNDEFINED, pointer(id))).toEqual([expect.stringContaining(`the @id "${id}", which nothing on this page defines`)])
    expect(messagesOf(UNDEFINED, pointer(id), node('Person', { '@id': id }))).toEqual([])
  })

  test.each([PAGE, 'https://tea.example/#shop', '/people#sam', 'urn:isbn:1', 'http://['])('%s may be defined elsewhere', (id) => {
    expect(messagesOf(UNDEFINED, pointer(id))).toEqual([])
  })

  test('a script that does not parse may be the one that defines it', () => {
    expect(messagesOf(UNDEFINED, pointer('#sam'), '{"@id":"#sam",}')).toEqual([])
  })
})

test('the graph of useSchemaOrg passes, until it points to a node that it lacks', () => {
  const run = author => check([REQUIRED, UNDEFINED], head => useSchemaOrg(head, [
    defineOrganization({ name: 'Shop', logo: '/logo.png' }),
    defineWebSite({ name: 'Shop' }),
    defineWebPage(),
    defineArticle({ headline: 'Pots', author }),
    defineBreadcrumb({ itemListElement: [{ name: 'Home', item: '/' }, 'Pots'] }),
    defineProduct({ name: 'Pot', image: '/pot.png', offers: { price: 1, priceCurrency: 'EUR' }, review: { author: 'Sam', reviewRating: 5 } }),
  ]))
  expect([run('Sam'), run({ '@id': '#sam' })]).toEqual([[], [expect.stringContaining(`${PAGE}#sam`)]])
})
