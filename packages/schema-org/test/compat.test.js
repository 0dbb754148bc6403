import * as ours from '@unhead/schema-org'
import { createHead } from 'unhead/server'
import { describe, expect, test } from 'vitest'
import { bundle } from '../../../tests/support/bundle.js'
import { importPeer } from '../../../tests/support/peers.js'
import { graphOf, HOST, PAGE } from './support.js'

const theirs = await importPeer('@unhead/schema-org')
const META = { host: HOST, path: '/page', inLanguage: 'de', title: 'Title', description: 'Text' }
const expectSame = run => expect(run(ours)).toEqual(run(theirs))
const contextOf = library => Object.assign(library.createSchemaOrgGraph(), { meta: library.resolveMeta({ ...META }) })

test.each(['', '/vue', '/react', '/solid-js', '/svelte'])('@unhead/schema-org%s has every value that Unhead exports there', async (path) => {
  const [actual, expected] = await Promise.all([import(/* @vite-ignore */ `@unhead/schema-org${path}`), importPeer(`@unhead/schema-org${path}`)])
  expect(Object.keys(expected).filter(name => !(name in actual))).toEqual([])
  for (const name of Object.keys(expected)) if (name.endsWith('Id') && typeof expected[name] === 'string') expect(actual[name]).toBe(expected[name])
  const [preset] = actual.schemaOrgAutoImports ?? [{ from: '@unhead/schema-org', imports: actual.schemaAutoImports }]
  expect(preset).toEqual({ from: `@unhead/schema-org${path}`, imports: Object.keys(actual).filter(name => /^(?:define(?!Schema)|use)/.test(name)).sort() })
})

describe('a graph without a head', () => {
  test('gives the nodes that Unhead gives, and finds them', () => expectSame((library) => {
    const graph = library.createSchemaOrgGraph()
    graph.push(library.defineWebPage())
    graph.push([library.defineWebSite({ name: 'Site' }), library.defineProduct({ name: 'Pot' })])
    const pushed = graph.nodes.length
    return [pushed, graph.resolveGraph({ ...META }), graph.nodes.length, graph.meta.url, graph.find(library.ProductId).name, graph.find(`${PAGE}#webpage`).name, !graph.find('#none')]
  }))

  test('can be resolved again for another page', () => {
    const graph = ours.createSchemaOrgGraph()
    graph.push(ours.defineWebPage())
    expect(['/a', '/b'].map(path => graph.resolveGraph({ host: HOST, path })[0].url)).toEqual([`${HOST}/a`, `${HOST}/b`])
  })

  test.each([{ host: HOST }, META, { host: HOST, path: '/a/', trailingSlash: false }, { host: HOST, path: '/a', trailingSlash: true }])('resolveMeta(%j) is as in Unhead', (meta) => {
    expectSame(library => library.resolveMeta({ ...meta }))
  })

  test.each([
    [{ '@type': 'BlogPosting' }, 'articleResolver'],
    ['Stir', 'howToStepDirectionResolver'],
    [{ question: 'Q', answer: 'A' }, 'questionResolver'],
    [{ url: '/a', empty: '' }, 'none'],
  ])('resolveNode(%j) with %s is as in Unhead', (node, resolver) => {
    expectSame(library => library.resolveNode(structuredClone(node), contextOf(library), library[resolver]))
  })

  test.each([true, false])('resolveNodeId is as in Unhead (root: %s)', isRoot => expectSame((library) => {
    const graph = contextOf(library)
    return [[{ '@type': 'Person' }, library.personResolver], [{ '@type': 'Person' }, library.personResolver], [{ '@type': 'DefinedTerm' }], [{ '@id': 'https://b.example/#a' }]]
      .map(([node, resolver]) => [library.resolveNodeId(node, graph, resolver, isRoot) === node, node])
  }))
})

describe('merge', () => {
  test.each([
    [{ a: 1, b: { c: 1 }, d: 1, e: 1 }, { a: 2, b: { d: 1 }, d: null, e: undefined }],
    [{ a: [1, 2], b: [1], c: 1 }, { a: [2, 3], b: 2, c: [2] }],
    [{ '@type': ['A'] }, { '@type': ['B', 'A'] }],
    [{ itemListElement: [{ name: 'A', position: 1 }, { name: 'C', position: 5 }] }, { itemListElement: [{ name: 'B', position: 2 }] }],
    [{ potentialAction: [{ '@type': 'ReadAction', 'target': ['a'] }] }, { potentialAction: [{ '@type': 'ReadAction', 'target': ['b'] }] }],
    [{ a: 1 }, null],
  ])('of %j and %j is as in Unhead', (...pair) => expectSame((library) => {
    const [target, source] = structuredClone(pair)
    return [library.merge(target, source) === target, target]
  }))

  test('keeps two items of one type, and follows no `__proto__`', () => {
    const [a, b] = ['A', 'B'].map(name => ({ '@type': 'Review', name }))
    expect(ours.merge({ review: [a] }, { review: [b] }).review).toEqual([a, b])
    expect(ours.merge({}, JSON.parse('{"__proto__":{"a":1}}')).a).toBeUndefined()
  })
})

test('normalizeSchemaOrgInput gives input for a head and for useSchemaOrg', () => {
  expectSame(library => [library.normalizeSchemaOrgInput([{ a: 1 }]), library.normalizeSchemaOrgInput({ script: [1] })])
  const head = createHead()
  head.push(ours.normalizeSchemaOrgInput(ours.defineWebSite()))
  ours.useSchemaOrg(head, ours.normalizeSchemaOrgInput([ours.defineWebPage()]))
  expect(graphOf(head).map(node => node['@type'])).toEqual(['WebSite', 'WebPage'])
})

test('none of this is in a bundle that does not import it', async () => {
  const code = await bundle(`export { useSchemaOrg, defineWebPage } from '@unhead/schema-org/vue'; export { defineWebSite } from '@unhead/schema-org'`, { minify: true, mode: 'production' })
  expect(['SchemaOrgArticle', 'defineTVSeason', 'resolveGraph', '#howto', 'schema-org-graph'].filter(text => code.includes(text))).toEqual(['schema-org-graph'])
})
