import { JSDOM } from 'jsdom'
import { afterAll, expect, test, vi } from 'vitest'
import { graphOf } from './support.js'

// Vue looks for the document when it loads.
const { window } = new JSDOM('<!doctype html>')
const { document } = window
for (const name of ['window', 'document', 'Element', 'SVGElement']) vi.stubGlobal(name, window[name])
afterAll(() => vi.unstubAllGlobals())
const [library, client, server, { createSSRApp, h, ref }, { renderToString }] = await Promise.all([
  import('@unhead/schema-org/vue'),
  import('@unhead/vue/client'),
  import('@unhead/vue/server'),
  import('vue'),
  import('vue/server-renderer'),
])
const { SchemaOrgPerson, SchemaOrgQuestion } = library

async function serve(render) {
  const head = server.createHead({ disableDefaults: true })
  const html = await renderToString(createSSRApp({ render }).use(head))
  return { html, head, nodes: graphOf(head) }
}

test.each(library.schemaOrgComponents)('%s gives the node of its helper, and shows nothing', async (name) => {
  const head = server.createHead({ disableDefaults: true })
  library.useSchemaOrg(library[name.replace('SchemaOrg', 'define')]({ name: 'A' }), { head })
  expect(await serve(() => h(library[name], { name: 'A' }))).toMatchObject({ html: '<!---->', nodes: graphOf(head) })
})

test('attributes are properties, apart from class, style and listeners', async () => {
  const onClick = vi.fn()
  const { nodes } = await serve(() => h(SchemaOrgPerson, { 'id': '#me', 'type': 'Patient', 'job-title': 'Taster', 'class': 'a', 'style': 'top:0', onClick }))
  expect(nodes).toEqual([{ '@id': '#me', '@type': ['Person', 'Patient'], 'jobTitle': 'Taster' }])
  expect(onClick).not.toHaveBeenCalled()
})

test('named slots give text, and the default slot shows it inside `as`', async () => {
  const { html, nodes } = await serve(() => h(SchemaOrgQuestion, { as: 'section' }, {
    'name': () => ' Why? ',
    'accepted-answer': () => h('p', ['It is ', h('b', 'hot'), '.']),
    'default': ({ name }) => h('h2', name),
  }))
  expect(html).toBe('<section><!--[--><h2>Why?</h2><!--]--></section>')
  expect(nodes).toMatchObject([{ name: 'Why?', acceptedAnswer: { text: 'It is hot.' } }])
})

test('a component hydrates, follows its attributes and slots, and takes its node away', async () => {
  const [name, answer, isShown] = [ref('Q'), ref('A'), ref(true)]
  const render = () => isShown.value ? h(SchemaOrgQuestion, { name: name.value }, { acceptedAnswer: () => answer.value }) : null
  const { html, head } = await serve(render)
  document.body.innerHTML = `<main>${html}</main>${head.render().bodyTags}`
  const shown = () => [...document.scripts].flatMap(script => JSON.parse(script.textContent)['@graph']).map(node => node.name + node.acceptedAnswer?.text)
  const seen = new Set()
  new window.MutationObserver(() => seen.add(`${shown()}`)).observe(document.body, { subtree: true, childList: true, characterData: true })
  createSSRApp({ render }).use(client.createHead({ document })).mount(document.querySelector('main'))
  for (const [source, value, expected] of [[answer, 'B', ['QB']], [name, 'R', ['RB']], [isShown, false, []]]) {
    await new Promise(resolve => setTimeout(resolve, 20))
    source.value = value
    await vi.waitFor(() => expect(shown()).toEqual(expected), 20_000)
  }
  expect([...seen]).toEqual(['QB', 'RB', ''])
})

test('any function becomes a component', async () => {
  const Term = library.defineSchemaOrgComponent('Term', input => ({ '@type': 'DefinedTerm', ...input }))
  expect((await serve(() => h(Term, { 'term-code': 'OOL' }))).nodes).toMatchObject([{ '@type': 'DefinedTerm', 'termCode': 'OOL' }])
})

test('the resolver finds each component, under a prefix too, and nothing else', () => {
  const names = Object.keys(library).filter(name => /^SchemaOrg(?!Resolver)/.test(name))
  const [plain, prefixed] = [library.SchemaOrgResolver(), library.SchemaOrgResolver({ prefix: 'My' })]
  for (const name of names) expect([plain.resolve(name), prefixed.resolve(`My${name}`)]).toEqual(Array(2).fill({ name, from: '@unhead/schema-org/vue' }))
  expect([plain.type, plain.resolve('SchemaOrgTea'), prefixed.resolve('SchemaOrgBook')]).toEqual(['component', undefined, undefined])
})
