import { readFileSync } from 'node:fs'
import Validator from '@adobe/structured-data-validator'
import * as library from '@unhead/schema-org'
import jsonld from 'jsonld'
import { describe, expect, test } from 'vitest'
import { danglingIds, documentOf, ofType, pageHead } from './support.js'

const manual = readFileSync(new URL('../../../docs/schema-org.md', import.meta.url), 'utf8')
const recipes = [...manual.matchAll(/^#+ (.+)\n(?:(?!#|```).*\n)*```js\n([^`]+)```/gm)].map(([, name, code]) => [name, code])

const PLACE = { name: 'Hall', address: { streetAddress: '1 Lane', addressLocality: 'York', postalCode: 'YO1', addressCountry: 'GB' } }
const EXAMPLES = {
  Recipe: { name: 'Chai', image: ['/chai.png'], author: 'Sam', recipeIngredient: ['Tea'], recipeInstructions: ['Boil.', { '@type': 'HowToSection', 'name': 'Serve', 'itemListElement': ['Pour.', 'Stir.'] }] },
  Video: { name: 'Brewing', thumbnailUrl: '/brew.png', uploadDate: new Date(1e12), contentUrl: '/brew.mp4' },
  JobPosting: { title: 'Taster', description: 'Tastes tea.', datePosted: '2030-01-01', hiringOrganization: 'Tea Shop', jobLocation: PLACE, baseSalary: { currency: 'GBP', value: { value: 20, unitText: 'HOUR' } } },
  Event: { name: 'Tasting', startDate: '2030-01-01', location: PLACE, performer: 'Sam', eventStatus: 'EventScheduled' },
  Product: { name: 'Pot', image: ['/pot.png'], offers: library.defineAggregateOffer({ lowPrice: 1, highPrice: 2, priceCurrency: 'EUR' }) },
  DiscussionForumPosting: { text: 'Which pot?', author: 'Sam', datePublished: '2030-01-01', comment: { text: 'Clay.', author: 'Kim', comment: { text: 'Yes.' } } },
  EmployerAggregateRating: { itemReviewed: 'Tea Shop', ratingValue: 4, ratingCount: 9 },
  MathSolver: { usageInfo: 'https://tea.example/privacy', potentialAction: { 'target': '/solve?q={math}', 'mathExpression-input': 'required name=math' } },
  Quiz: { hasPart: [{ eduQuestionType: 'Flashcard', text: 'Is oolong green?', acceptedAnswer: 'Partly.' }] },
  VacationRental: { ...PLACE, identifier: '7', containsPlace: { occupancy: { value: 4 } } },
}
const examples = Object.entries(EXAMPLES).map(([name]) => [name, `useSchemaOrg(head, define${name}(EXAMPLES.${name}))`])

function run(code) {
  const head = pageHead()
  head.push({ title: 'Oolong', htmlAttrs: { lang: 'en' } })
  const scope = { ...library, head, EXAMPLES }
  new Function(...Object.keys(scope), code)(...Object.values(scope))
  return documentOf(head)
}

async function documentLoader(url) {
  if (url !== 'https://schema.org') throw new Error(`Only the schema.org context is at hand, not ${url}.`)
  return { documentUrl: url, document: { '@context': { '@vocab': 'https://schema.org/' } } }
}

/** The validator does not follow pointers, so a framed graph gives it each node with the others inside. */
async function errorsOf(document) {
  const types = new Set(document['@graph'].flatMap(node => node['@type']))
  const framed = await jsonld.frame(document, { '@context': 'https://schema.org', '@type': [...types] }, { documentLoader, embed: '@always', omitGraph: false })
  const roots = framed['@graph'].filter(node => document['@graph'].some(root => root['@id'] === node['@id']))
  const issues = await new Validator().validate({ jsonld: Object.fromEntries([...types].map(type => [type, ofType(roots, type)])) })
  return issues.filter(issue => issue.severity === 'ERROR').map(issue => `${issue.rootType}: ${issue.issueMessage}`)
}

test('the manual has its recipes, and names every helper', () => {
  expect(recipes.map(([name]) => name)).toEqual(['A blog', 'A shop', 'A local business', 'Breadcrumbs', 'Your own nodes'])
  const table = manual.slice(manual.indexOf('## Nodes'), manual.indexOf('## Your own'))
  const helpers = Object.keys(library).filter(name => /^define(?!Schema)/.test(name))
  expect(helpers).toHaveLength(52)
  expect(helpers.filter(name => !new RegExp(`[|,] ${name.slice(6)}\\b`).test(table))).toEqual([])
})

describe.each([...recipes, ...examples])('%s', (_, code) => {
  test('expands as JSON-LD with nothing dropped and no dangling id', async () => {
    const document = run(code)
    expect(await jsonld.expand(document, { documentLoader, safe: true })).toHaveLength(document['@graph'].length)
    expect(danglingIds(document['@graph'])).toEqual([])
  })

  test('has what rich results require', async () => {
    expect(await errorsOf(run(code))).toEqual([])
  })
})

test('the validator objects to an offer with no price', async () => {
  expect(await errorsOf(run(`useSchemaOrg(head, defineProduct({ name: 'Pot', offers: { availability: 'InStock' } }))`))).toContainEqual(expect.stringContaining('price'))
})

test('the newer helpers type what they hold', () => {
  const [post, rating, solver, quiz, rental] = examples.slice(-5).map(([, code]) => run(code)['@graph'][0])
  const held = [post.comment[0].comment[0], rating.itemReviewed, solver.potentialAction, quiz.hasPart.acceptedAnswer, rental.containsPlace.occupancy]
  expect(held.map(node => node['@type'])).toEqual(['Comment', 'Organization', 'SolveMathAction', 'Answer', 'QuantitativeValue'])
})
