import * as all from '@unhead/schema-org'
import { defineArticle, defineBreadcrumb, defineEvent, defineItemList, defineLocalBusiness, defineOffer, defineOpeningHours, defineOrganization, definePerson, defineProduct, defineRecipe, defineSchemaOrgResolver, defineVideo, defineWebPage, defineWebSite, personResolver, resolveRelation, useSchemaOrg } from '@unhead/schema-org'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { danglingIds, graph, graphOf, HOST, objectsIn, ofType, PAGE, pageHead } from './support.js'

const freeze = value => (objectsIn(value).forEach(Object.freeze), value)
const trail = (...names) => defineBreadcrumb({ itemListElement: names.map(name => ({ name, item: `/${name}` })) })

describe('input', () => {
  test('a shared Organization is still one as the author of the second request', () => {
    const input = { name: 'Guild', address: { streetAddress: '1 Lane' }, logo: '/logo.png' }
    const guild = defineOrganization(input)
    const [first, second] = [1, 2].map(() => graph([guild, defineArticle({ author: guild })]))
    expect(second).toEqual(first)
    expect(second.find(node => node['@id'] === ofType(second, 'Article')[0].author['@id'])).toMatchObject({ '@type': 'Organization', 'name': 'Guild' })
    expect(input).toStrictEqual({ name: 'Guild', address: { streetAddress: '1 Lane' }, logo: '/logo.png' })
  })

  test('may be frozen, and rendering twice gives the same graph', () => {
    const head = pageHead()
    useSchemaOrg(head, freeze([defineWebPage(freeze({ keywords: ['a'] })), trail('a'), defineWebPage({ keywords: ['b'] })]))
    expect(graphOf(head)[0].keywords).toEqual(['a', 'b'])
    expect(graphOf(head)).toEqual(graphOf(head))
  })

  test('a helper\'s result can be read, spread and assigned to, without touching its input', () => {
    const input = { name: 'Guild' }
    const guild = defineOrganization(input)
    guild.email = 'a@tea.example'
    expect([guild.name, input]).toEqual(['Guild', { name: 'Guild' }])
    expect(graph({ ...guild, name: 'Other' })).toMatchObject([{ '@type': 'Organization', 'name': 'Other', 'email': 'a@tea.example' }])
  })

  test('getters work at every depth, and absent nodes are skipped', () => {
    expect(graph(() => [false, null, defineProduct(() => undefined), defineProduct(() => ({ name: () => 'Pot', offers: defineOffer(() => ({ price: 0 })) }))]))
      .toEqual([{ '@id': `${PAGE}#product`, '@type': 'Product', 'name': 'Pot', 'offers': { '@type': 'Offer', 'price': 0 } }])
  })

  test('0 is skipped in a list of nodes, but is a price', () => {
    expect(graph([0, [0, defineProduct({ offers: [0], review: [0, { name: 'Good' }] })]])).toMatchObject([{ offers: { price: 0 }, review: { name: 'Good' } }])
  })

  test('any text reads back the same', () => {
    fc.assert(fc.property(fc.oneof(fc.string({ minLength: 1 }), fc.constantFrom('</script><!--<script>', '"\\\u2028')), (name) => {
      const head = pageHead()
      useSchemaOrg(head, defineProduct({ name }), { processTemplateParams: false })
      expect(graphOf(head)[0].name).toBe(name)
    }), { seed: 1 })
  })

  test.each([
    ['an invalid Date', [defineWebPage(), defineProduct({ offers: [{ priceValidUntil: new Date('no') }] })], /nodes\[1\]\.offers\[0\]\.priceValidUntil: the date is invalid/],
    ['a string as a node', ['WebPage'], /^\[unhead\].*expected nodes/],
    ['a cycle', (node => node.self = node)({}), /^\[unhead\].*contains itself/],
    ['a node 200 deep', Array(200).fill().reduce(isPartOf => ({ isPartOf }), {}), /the node is nested deeper than the limit of 100 levels/],
  ])('%s gets a clear error', (_, nodes, message) => expect(() => graph(nodes)).toThrow(message))

  test('`__proto__` in JSON is not followed', () => {
    expect(graph(defineWebSite(JSON.parse('{"__proto__":{"name":"x"},"constructor":"y"}')))).toEqual([{ '@id': `${HOST}#website`, '@type': 'WebSite', 'url': HOST, 'constructor': 'y' }])
  })
})

describe('which definitions are one node', () => {
  test.each([[defineProduct, 'name'], [defineRecipe, 'name'], [defineEvent, 'name'], [defineArticle, 'headline'], [all.defineJobPosting, 'title'], [defineOrganization, 'name'], [definePerson, 'name']])('different names stay two, and an unnamed one extends the first (%#)', (define, key) => {
    const nodes = graph([define({ [key]: 'A' }), define({ [key]: 'B' })], [define({ extra: 1 }), define({ [key]: 'B', extra: 2 })])
    expect(nodes.map(node => [node[key], node.extra])).toEqual([['A', 1], ['B', 2]])
    expect(nodes[0]['@id']).not.toBe(nodes[1]['@id'])
  })

  test.each([['before', false], ['after', true]])('a numbered author stays apart from one with the key 1 that comes %s', (_, isReversed) => {
    const authors = [{ '@id': 1, 'name': 'Keyed' }, { name: 'Numbered' }]
    if (isReversed) authors.reverse()
    const nodes = graph([...authors, { '@id': 1, 'name': 'Keyed' }].map(author => all.defineComment({ author })))
    expect(ofType(nodes, 'Person')).toHaveLength(2)
    expect(ofType(nodes, 'Comment').map(({ author }) => nodes.find(node => node['@id'] === author['@id']).name)).toEqual([...authors.map(({ name }) => name), 'Keyed'])
  })

  test('one name on two dates is two events', () => {
    expect(graph(['2030-01-01', '2030-01-02'].map(startDate => defineEvent({ name: 'Tour', startDate })))).toHaveLength(2)
  })

  test.each([[defineWebPage], [defineWebSite]])('there is one page and one site, whatever their names and ids (%#)', (define) => {
    expect(graph(define({ name: 'A', extra: 1 }), define({ name: 'B' }))).toMatchObject([{ name: 'B', extra: 1 }])
    expect(graph(define({ name: 'A' }), define({ '@id': '#own' }), define({ extra: 1 }))).toMatchObject([{ '@id': expect.stringMatching(/#own$/), 'name': 'A', 'extra': 1 }])
  })

  test('an Organization and a Person both survive, and the first is the identity', () => {
    const nodes = graph([defineOrganization({ name: 'Guild' }), definePerson({ name: 'Guild' }), defineWebSite()], definePerson({ jobTitle: 'Taster' }))
    expect(nodes).toMatchObject([{ '@id': `${HOST}#identity`, '@type': 'Organization' }, { '@type': 'Person', 'jobTitle': 'Taster' }, { publisher: { '@id': `${HOST}#identity` } }])
  })

  test('a later Organization leaves a LocalBusiness one', () => {
    expect(graph(defineLocalBusiness({ name: 'Shop', openingHoursSpecification: { opens: '09:00' } }), defineOrganization({ email: 'a@tea.example' })))
      .toMatchObject([{ '@type': ['Organization', 'LocalBusiness'], 'openingHoursSpecification': { '@type': 'OpeningHoursSpecification' } }])
  })

  test.each(['#me', '#identity'])('%s on two hosts is two nodes, and neither is ours', (fragment) => {
    const ids = [`https://a.example/${fragment}`, `https://b.example/${fragment}`]
    const nodes = graph([...ids.map(id => definePerson({ '@id': id, 'name': 'Sam' })), defineWebSite()])
    expect(nodes.map(node => node['@id'])).toEqual([...ids, `${HOST}#website`])
    expect(nodes[2].publisher).toBeUndefined()
  })

  test('nodes merge by id, also a nested one and a custom one', () => {
    const nodes = graph([definePerson({ '@id': '#me', 'name': 'Sam' }), defineArticle({ author: { '@id': '#me', 'name': 'S.', 'email': 'e' } })], { '@id': '#article', 'wordCount': 9 })
    expect(nodes).toMatchObject([{ '@id': `${HOST}#me`, 'name': 'Sam', 'email': 'e' }, { author: { '@id': `${HOST}#me` }, wordCount: 9 }])
  })

  test('`replace` replaces the primary node, but not the entry\'s own nodes', () => {
    const head = pageHead()
    useSchemaOrg(head, defineProduct({ name: 'Old', sku: '1', image: '/old.png' }))
    useSchemaOrg(head, [defineProduct({ name: 'New' }), defineProduct({ name: 'Second' })], { tagDuplicateStrategy: 'replace' })
    expect(graphOf(head)).toEqual([
      { '@id': `${PAGE}#product`, '@type': 'Product', 'name': 'New' },
      { '@id': `${PAGE}#/schema/product/1`, '@type': 'Product', 'name': 'Second' },
    ])
  })

  test('an overridden image or author leaves no node behind', () => {
    const nodes = graph(defineArticle({ image: '/a.png', author: { name: 'A', url: '/a' } }), defineArticle({ image: '/b.png', author: { name: 'B' } }))
    expect(nodes.slice(1).map(({ name, url }) => [name, url])).toEqual([['B', undefined], [undefined, `${HOST}/b.png`]])
  })

  test.each([['ab', 'ab', 'ab'], ['a', 'ab', 'ab'], ['ab', 'ac', 'ac'], ['a', 'bc', 'abc'], ['abc', 'bd', 'abd']])('the breadcrumbs %s and %s make %s', (earlier, later, names) => {
    expect(graph(trail(...earlier), trail(...later))[0].itemListElement.map(({ name, position }) => [name, position])).toEqual([...names].map((name, index) => [name, index + 1]))
  })

  test.each([
    ['given positions sort them', [[{ name: 'A', position: 1 }, { name: 'C', position: 3 }], [{ name: 'B', position: 2 }]], 'A1 B2 C3'],
    ['given positions are kept', [[{ name: 'C', position: 5 }], [{ name: 'A', position: 1 }], ['D']], 'A1 C5 D6'],
    ['lists that each count from 1 follow each other', [[{ name: 'A', position: 1 }, { name: 'B', position: 2 }], [{ name: 'C', position: 1 }]], 'A1 B2 C3'],
    ['one name with two URLs is two items', [[{ name: 'A', item: '/a' }], [{ name: 'A', item: '/a/a' }]], 'A1 A2'],
    ['one URL in two spellings is one', [[{ name: 'A', item: '/a' }, 'B'], [{ name: 'A', item: { '@id': `${HOST}/a/` } }, 'C']], 'A1 C2'],
    ['an item without a URL is that of its name', [['A', { name: 'B', item: '/b' }], [{ name: 'A', item: '/a' }, 'C'], ['C', 'B']], 'A1 C2 B3'],
  ])('between breadcrumbs, %s', (_, lists, expected) => {
    const [{ itemListElement }] = graph(...lists.map(itemListElement => defineBreadcrumb({ itemListElement })))
    expect(itemListElement.map(({ name, position }) => name + position).join(' ')).toBe(expected)
  })

  test('ids below another path of the site are still the primary ones', () => {
    const [site, page, identity] = ['/en#website', '/en/page#webpage', '/en#identity'].map(id => ({ '@id': HOST + id }))
    expect(graph([defineWebSite({ '@id': '/en#website' }), defineWebPage(page), defineOrganization({ ...identity, name: 'Shop' })], defineWebSite({ name: 'Site' })))
      .toMatchObject([{ ...site, url: HOST, name: 'Site', publisher: identity }, { ...page, url: PAGE, isPartOf: site }, { ...identity, url: HOST }])
  })

  test('a second language and another page stay apart', () => {
    const nodes = graph([defineWebSite({ '@id': '/en#website' }), defineWebSite({ '@id': '/fr#website' }), defineWebPage({ '@id': '/other#webpage' }), defineWebPage()])
    expect(nodes.map(node => node.url)).toEqual([HOST, undefined, undefined, PAGE])
  })

  test('a question that the page already lists is not listed again', () => {
    const [page] = graph([defineWebPage({ '@type': 'FAQPage', 'mainEntity': [{ '@id': '#q' }] }), all.defineQuestion({ '@id': '#q', 'name': 'Q' })])
    expect(page.mainEntity).toEqual([{ '@id': `${PAGE}#q` }])
  })

  test('no mix of nodes gives a dangling or repeated id', () => {
    const helpers = Object.keys(all).filter(name => /^define(?!Schema)/.test(name)).map(name => all[name])
    const fields = fc.record({ 'name': fc.constantFrom('A', 'B'), '@id': fc.constantFrom('#a', '#identity', '#webpage', '#/schema/person/1', 'https://b.example/#identity'), 'image': fc.constant('/i.png'), 'logo': fc.constant('/l.png'), 'author': fc.constant({ name: 'A' }) }, { requiredKeys: [] })
    const helper = fc.oneof(fc.constantFrom(...helpers), fc.constantFrom(defineWebPage, defineWebSite, definePerson, defineOrganization, defineArticle))
    fc.assert(fc.property(fc.array(fc.tuple(helper, fields), { minLength: 1, maxLength: 8 }), (entries) => {
      const nodes = graph(...entries.map(([define, input]) => define(input)))
      expect(danglingIds(nodes)).toEqual([])
      expect(new Set(nodes.map(node => node['@id'])).size).toBe(nodes.length)
    }), { seed: 1, numRuns: 500 })
  })
})

describe('no fact is invented', () => {
  test.each([
    [defineOffer, { price: 5 }],
    [defineVideo, { name: 'Clip' }],
    [defineEvent, { startDate: '2030-01-01T10:00' }],
    [defineOpeningHours, { dayOfWeek: 'Monday' }],
  ])('a node gains only its id and type (%#)', (define, input) => {
    expect(graph(define(input))).toEqual([{ '@id': expect.any(String), '@type': expect.any(String), ...input }])
  })

  test('the page describes only the primary node', () => {
    const head = pageHead({ description: 'About A', image: '/a.png' })
    useSchemaOrg(head, [defineProduct({ name: 'A' }), defineProduct({ name: 'B' }), defineEvent({ organizer: { name: 'Other' } })])
    const nodes = graphOf(head)
    expect(nodes.slice(0, 2).map(node => [node.description, !!node.image])).toEqual([['About A', true], [undefined, false]])
    expect(ofType(nodes, 'Organization')[0].url).toBeUndefined()
  })

  test('null keeps a property from being filled', () => {
    expect(Object.keys(graph([defineOrganization({ name: 'Shop' }), defineProduct({ name: 'Pot', brand: null })])[1])).toEqual(['@id', '@type', 'name'])
  })
})

describe('values', () => {
  test.each([
    ['https://tea.example/', '/a', 'https://tea.example/a'],
    ['https://tea.example/', '/a//b?to=https://x', 'https://tea.example/a/b?to=https://x'],
    ['https://tea.example/shop/', 'a', 'https://tea.example/shop/a'],
    ['tea.example', './a', 'https://tea.example/a'],
    [HOST, '//cdn.example/a', '//cdn.example/a'],
    [HOST, '#a', `${PAGE}#a`],
  ])('on %s the URL %s is %s', (host, url, expected) => {
    const head = pageHead({ host })
    useSchemaOrg(head, defineProduct({ url, offers: { url }, image: [url] }))
    expect(graphOf(head)[0]).toMatchObject({ url: expected, offers: { url: expected }, image: [expected] })
  })

  test.each([{ path: '/blog/post/' }, { path: '/blog/post' }, { path: '/blog/post/?a=/b' }, { path: undefined, url: `${HOST}/blog/post/` }, { path: '/' }])('on %j relative URLs resolve as in a browser', (params) => {
    const image = ['cover.png', '../c.png', './a/./b/../c.png', '../../../../d.png', '/a/../e.png', '.well-known/f', 'g?to=../h', '?page=2', '..', '.']
    const head = pageHead(params)
    useSchemaOrg(head, defineProduct({ image }))
    expect(graphOf(head)[0].image).toEqual(image.map(url => new URL(url, params.url ?? HOST + params.path).href))
  })

  test.each([
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    ['2030-01-02', '2030-01-02'],
    ['2030-01-02 10:00', '2030-01-02T10:00'],
    ['2030-01-02T10:00:00+02:00', '2030-01-02T10:00:00+02:00'],
    ['March 3, 2030', '2030-03-03'],
    ['March 3, 2030 10:30', '2030-03-03T10:30:00'],
    ['Sun, 03 Mar 2030 10:00:00 +0100', '2030-03-03T10:00:00+01:00'],
    ['2030-03-03 21:00:00 -0500', '2030-03-03T21:00:00-05:00'],
    ['2030-03-03T21:00:00.5+0530', '2030-03-03T21:00:00.5+05:30'],
    ['2030-03-03 21:00:00+01', '2030-03-03T21:00:00+01:00'],
    ['2030-03-03 21:00:00 UTC', '2030-03-03T21:00:00Z'],
    ['2030-03-03 9:05', '2030-03-03T09:05:00'],
    ['2030/3/3', '2030-03-03'],
    ['March 3, 2030 19:00 -05:00', '2030-03-03T19:00:00-05:00'],
    ['March 3rd, 2030 at 7:00pm PDT', '2030-03-03T19:00:00-07:00'],
    ['3 March 2030 7pm EST', '2030-03-03T19:00:00-05:00'],
    ['March 3, 2030 7:00 PM', '2030-03-03T19:00:00'],
    ['Sun Mar 03 2030 23:30:00 GMT-0800 (Pacific Standard Time)', '2030-03-03T23:30:00-08:00'],
    ['Sun Mar 3 19:00:00 EST 2030', '2030-03-03T19:00:00-05:00'],
    ['3 March 2030 19:00 GMT+2', '2030-03-03T19:00:00+02:00'],
    ...['March 3, 2030 19:00 CET', 'February 30, 2030', '3/4/2030', '2030-03', '2030-01-01/2030-02-01'].map(text => [text, text]),
    ['Spring 2030', 'Spring 2030'],
  ])('the date %s is %s', (date, expected) => {
    expect(graph(defineEvent({ startDate: date, offers: { validFrom: date } }))[0]).toMatchObject({ startDate: expected, offers: { validFrom: expected } })
  })

  test('a location is a Place unless it is only a URL', () => {
    expect(graph(defineEvent({ location: ['https://meet.example', { name: 'Hall', address: { postalCode: '1' } }] }))[0].location).toEqual([
      { '@type': 'VirtualLocation', 'url': 'https://meet.example' },
      { '@type': 'Place', 'name': 'Hall', 'address': { '@type': 'PostalAddress', 'postalCode': '1' } },
    ])
  })

  const PRODUCTIONS = ['Movie', 'TVSeries', 'TVSeason', 'TVEpisode', 'PodcastSeason']

  test.each([...PRODUCTIONS, 'PodcastSeries', 'PodcastEpisode', 'MusicAlbum', 'MusicPlaylist', 'MusicRecording', 'Product', 'Service', 'SoftwareApp', 'Recipe', 'VacationRental'])('the rating and the review of a %s gain their types', (name) => {
    expect(graph(all[`define${name}`]({ aggregateRating: { ratingValue: 4 }, review: { reviewRating: 5 } }))[0])
      .toMatchObject({ aggregateRating: { '@type': 'AggregateRating' }, review: { '@type': 'Review', 'reviewRating': { '@type': 'Rating', 'ratingValue': 5 } } })
  })

  test.each(PRODUCTIONS)('the makers and the trailer of a %s become nodes', (name) => {
    expect(graph(all[`define${name}`]({ actor: 'A', director: 'B', productionCompany: 'C', trailer: '/t.mp4' }))[0])
      .toMatchObject({ actor: { '@type': 'Person' }, director: { '@type': 'Person' }, productionCompany: { '@type': 'Organization' }, trailer: { '@type': 'VideoObject' } })
  })

  test('the author of an edition, a question and an answer becomes a Person', () => {
    const author = { '@type': 'Person', 'name': 'Sam' }
    expect(graph([all.defineBookEdition({ author: 'Sam' }), all.defineQuestion({ author: 'Sam', acceptedAnswer: { author: 'Sam' } })]))
      .toMatchObject([{ author }, { author, acceptedAnswer: { author } }])
  })

  test('a helper works at any depth, and a pointer gains the full id of its node', () => {
    expect(graph([{ '@type': 'Thing', 'a': { b: [definePerson({ name: 'Sam' }), { '@id': '#me' }] } }, definePerson({ '@id': '#me', 'name': 'Me' })])[0].a)
      .toEqual({ b: [{ '@type': 'Person', 'name': 'Sam' }, { '@id': `${HOST}#me` }] })
  })

  test('a list of 1,000 keeps every item in its place', () => {
    const names = Array.from({ length: 1000 }, (_, index) => `Tea ${index + 1}`)
    expect(graph(defineItemList({ itemListElement: names }))[0].itemListElement.map(({ position }) => `Tea ${position}`)).toEqual(names)
  })
})

test('a resolver of one\'s own can inherit, relate, link and add', () => {
  const _resolver = defineSchemaOrgResolver({
    defaults: { '@type': 'Courthouse' },
    idPrefix: ['host', '#court'],
    inheritMeta: [{ meta: 'url', key: 'page' }],
    resolve: (node, context) => ({ ...node, judge: resolveRelation(node.judge, context, personResolver, { root: true }) }),
    resolveRootNode: (node, context) => context.find('#website').about = { '@id': node['@id'] },
  })
  expect(graph([{ _resolver, judge: 'Sam' }, defineWebSite()])).toMatchObject([
    { '@id': `${HOST}#court`, '@type': 'Courthouse', 'page': PAGE, 'judge': { '@id': `${HOST}#/schema/person/1` } },
    { about: { '@id': `${HOST}#court` } },
    { '@type': 'Person', 'name': 'Sam' },
  ])
})
