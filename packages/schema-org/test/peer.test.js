import * as ours from '@unhead/schema-org'
import { createHead } from 'unhead/server'
import { expect, test } from 'vitest'
import { importPeer } from '../../../tests/support/peers.js'
import { graphOf, HOST } from './support.js'

const [theirs, theirServer] = await Promise.all(['@unhead/schema-org', 'unhead/server'].map(importPeer))

const PARAMS = { host: HOST, path: '/page', inLanguage: 'de', currency: 'EUR', title: 'Title', description: 'Text', image: '/cover.png', datePublished: '2030-01-01', dateModified: '2030-01-02' }
const OFFER = { price: 5, availability: 'InStock', priceValidUntil: '2031-01-01' }
const site = library => [library.defineOrganization({ name: 'Shop' }), library.defineWebSite({ name: 'Site' }), library.defineWebPage()]

function expectSame(entriesOf, params = PARAMS) {
  const [actual, expected] = [[ours, createHead], [theirs, theirServer.createHead]].map(([library, create]) => {
    const head = create()
    head.push({ title: 'Tag', titleTemplate: '%s | Site' })
    head.push({ templateParams: { site: 'Site', schemaOrg: params } })
    for (const nodes of entriesOf(library)) library.useSchemaOrg(head, nodes)
    return Object.fromEntries(graphOf(head).map(node => [node['@id'], node]))
  })
  expect(actual).toEqual(expected)
}

/** What these need, so that Unhead neither invents nor misses a fact, nor drops a node, nor throws. */
const INPUTS = {
  defineVideo: { thumbnailUrl: `${HOST}/still.png` },
  defineOffer: OFFER,
  defineOpeningHours: { opens: '09:00', closes: '17:00' },
  defineReadAction: { target: ['https://other.example'] },
  defineSearchAction: { target: '/search?q={search_term_string}' },
}
const IDENTITIES = ['definePerson']

test.each(Object.keys(theirs).filter(name => /^define(?!Schema)/.test(name)))('%s gives the graph that Unhead gives, alone and on a site', (name) => {
  const define = library => library[name]({ ...INPUTS[name] })
  expectSame(library => [[define(library)]])
  if (!IDENTITIES.includes(name)) expectSame(library => [site(library), [define(library)]])
})

test.each(Object.entries({
  'a blog post': library => [[
    library.defineOrganization({ name: 'Shop', logo: '/logo.png', sameAs: ['https://social.example/shop'], address: { streetAddress: '1 Lane' } }),
    library.defineWebSite({ name: '%site', potentialAction: [library.defineSearchAction({ target: '/s?q={search_term_string}' })] }),
    library.defineWebPage(),
  ], [
    library.defineArticle({ '@type': 'BlogPosting', 'headline': 'Brewing', 'author': [{ name: 'A', url: '/a' }, { name: 'B' }], 'datePublished': new Date(0) }),
    library.defineBreadcrumb({ itemListElement: [{ name: 'Home', item: '/' }, { name: 'Blog', item: '/blog/' }, 'Post'] }),
    library.defineComment({ text: 'Nice', author: { name: 'C' } }),
  ]],
  'a product': library => [site(library), [library.defineProduct({
    name: 'Pot',
    offers: [{ ...OFFER, itemCondition: 'NewCondition', shippingDetails: { shippingRate: { value: 1 }, deliveryTime: { transitTime: { maxValue: 2 } } }, hasMerchantReturnPolicy: { returnFees: 'FreeReturn' } }],
    aggregateRating: { ratingValue: 4, ratingCount: 2 },
    review: [{ author: 'A', reviewRating: { ratingValue: 4 } }],
  }), library.defineAggregateOffer({ offers: [{ ...OFFER }, { ...OFFER, price: 6 }] })]],
  'a restaurant': library => [[library.defineFoodEstablishment({ '@type': 'Bakery', 'name': 'Buns', 'logo': '/l.png', 'image': '/i.png', 'starRating': { ratingValue: 3 } }), library.defineWebPage()]],
  'questions': library => [[library.defineWebPage({ '@type': 'FAQPage' }), library.defineQuestion({ name: 'Q', acceptedAnswer: 'A' }), library.defineQuestion({ question: 'R', answer: 'B' })]],
  'a guide': library => [[library.defineHowTo({ step: ['One', { text: 'Two', image: '/two.png', itemListElement: ['Stir'] }] })]],
  'a film': library => [[library.defineMovie({ name: 'Film', director: 'A', actor: [{ name: 'B' }, 'C'], dateCreated: new Date('2001-09-09T12:00Z') })]],
  'custom nodes': () => [[{ '@type': 'DefinedTerm', 'url': '/term', 'image': '/i.png', 'empty': '', 'none': null, '_private': 1 }]],
  'a page in two parts': library => [[library.defineWebPage({ '@type': 'FAQPage', 'name': 'A', 'speakable': { a: 1 } })], [library.defineWebPage({ '@type': 'AboutPage', 'name': 'A', 'speakable': { b: 1 } })]],
}))('%s gives the graph that Unhead gives', (_, entriesOf) => expectSame(entriesOf))

test.each([{ host: `${HOST}/`, path: '/' }, { host: HOST, path: '/' }, { host: HOST }, { host: HOST, path: '/a/about' }, { host: HOST, path: '/a/' }, { host: HOST, path: '/a', trailingSlash: true }])('the params %j give the ids that Unhead gives', (params) => {
  expectSame(library => [site(library)], params)
})
