import { defineArticle, defineSchemaOrgResolver, defineWebPage, defineWebSite, UnheadSchemaOrg, useSchemaOrg } from '@unhead/schema-org'
import { JSDOM } from 'jsdom'
import { useHeadSafe } from 'unhead'
import { createHead as createClientHead } from 'unhead/client'
import { CanonicalPlugin, PromisesPlugin, ValidatePlugin } from 'unhead/plugins'
import { createHead, transformHtmlTemplate } from 'unhead/server'
import { describe, expect, test, vi } from 'vitest'
import { bundle } from '../../../tests/support/bundle.js'
import { graphOf, HOST, PAGE, pageHead } from './support.js'

describe('params', () => {
  test('come from the resolved head', () => {
    const head = createHead()
    useSchemaOrg(head, [defineWebPage(), defineArticle()])
    head.push({ title: { textContent: 'Won at %site', tagPriority: 'high' }, titleTemplate: '%s | %site', templateParams: { site: 'Tea' }, htmlAttrs: { lang: 'fr' } })
    head.push({ title: 'Lost', link: [{ rel: 'canonical', href: PAGE }], meta: [{ name: 'description', content: 'On %site' }, { property: 'og:image', content: ['/a.png', '/b.png'] }] })
    expect(graphOf(head)).toMatchObject([
      { '@id': `${PAGE}#webpage`, 'name': 'Won at Tea', 'description': 'On Tea', 'url': PAGE },
      { headline: 'Won at Tea', inLanguage: 'fr' },
      { url: `${HOST}/a.png` },
    ])
  })

  test.each([['before', true], ['after', false]])('see the canonical URL of a plugin added %s', (_, isFirst) => {
    const plugins = [UnheadSchemaOrg(), CanonicalPlugin({ customResolver: url => `${HOST}${url}` })]
    const head = createHead({ plugins: isFirst ? plugins.toReversed() : plugins })
    head.push({ link: [{ rel: 'canonical', href: '/%slug?utm=1' }], templateParams: { slug: 'page' } })
    useSchemaOrg(head, defineWebPage())
    expect(graphOf(head)[0].url).toBe(PAGE)
  })

  test('of several entries add up, and the later of a param and a tag wins', () => {
    const head = pageHead({ title: 'Param', description: 'Param' })
    head.push({ title: 'Tag', meta: [{ name: 'description', content: 'Tag' }] })
    head.push({ templateParams: { schemaOrg: { path: '/b', trailingSlash: true, description: 'Later' } } })
    useSchemaOrg(head, defineWebPage())
    expect(graphOf(head)[0]).toMatchObject({ url: `${HOST}/b/`, name: 'Tag', description: 'Later' })
  })

  test('of the plugin beat the default language, even when it is added last', () => {
    const head = createHead()
    useSchemaOrg(head, defineWebSite())
    expect(graphOf(head)[0].inLanguage).toBe('en')
    head.use(UnheadSchemaOrg({ inLanguage: 'de' }, () => ({ host: HOST })))
    expect(graphOf(head)[0]).toMatchObject({ inLanguage: 'de', url: HOST })
  })

  test('name an invalid Date', () => {
    const head = pageHead({ dateModified: new Date(Number.NaN) })
    useSchemaOrg(head, defineWebPage())
    expect(() => head.render()).toThrow(/schemaOrg\.dateModified: the date is invalid/)
  })
})

describe('the script', () => {
  test.each([['bodyTags', {}, {}], ['headTags', { tagPosition: 'head' }, {}], ['bodyTagsOpen', {}, { tagPosition: 'bodyOpen' }]])('goes to %s', (place, params, options) => {
    const head = pageHead(params)
    useSchemaOrg(head, defineWebPage(), options)
    useSchemaOrg(head, defineWebSite())
    expect(Object.entries(head.render()).filter(([, html]) => html).map(([name]) => name)).toEqual([place])
  })

  test('takes attributes from a script with its key, and survives hooks', () => {
    const head = pageHead({}, { hooks: { 'entries:normalize'() {}, 'tags:resolve'() {} } })
    useSchemaOrg(head, defineWebPage())
    head.push({ script: [{ key: 'schema-org-graph', nonce: 'n' }] })
    expect(head.render().bodyTags).toMatch(/^<script [^>]*nonce="n">\{"@context":"https:\/\/schema.org","@graph":\[\{/)
  })

  test.each([{ key: 'schema-org-graph' }, { type: 'application/ld+json' }])('%j feeds the graph with its `nodes`', (script) => {
    const head = pageHead()
    const onload = vi.fn()
    const entry = head.push(() => ({ script: [{ src: '/a.js', onload }, { ...script, nodes: () => [defineWebPage({ name: () => 'Page' })] }] }))
    useSchemaOrg(head, defineWebSite())
    expect(graphOf(head)).toMatchObject([{ name: 'Page', isPartOf: { '@id': `${HOST}#website` } }, { '@type': 'WebSite' }])
    expect(Object.values(head.render()).join()).not.toContain('nodes')
    expect(onload).not.toHaveBeenCalled()
    entry.patch({ script: [{ ...script, nodes: defineArticle() }] })
    expect(graphOf(head).map(node => node['@type'])).toEqual(['Article', 'WebSite'])
  })

  test('is absent without nodes, and takes none from untrusted input', () => {
    const head = pageHead()
    useSchemaOrg(head, [])
    head.push({ script: [{ key: 'schema-org-graph', nodes: [] }] })
    useHeadSafe(head, { schemaOrg: { nodes: [{ name: 'Untrusted' }] } })
    expect(graphOf(head)).toBeUndefined()
    useSchemaOrg(head, defineWebSite())
    expect(graphOf(head)).toHaveLength(1)
  })

  test('waits for promises with PromisesPlugin', async () => {
    const head = pageHead({}, { plugins: [PromisesPlugin] })
    useSchemaOrg(head, defineWebSite(Promise.resolve({ name: async () => 'Late' })))
    await head.settled()
    expect(graphOf(head)).toMatchObject([{ '@type': 'WebSite', 'name': 'Late' }])
  })
})

describe('on the client', () => {
  function open() {
    const { document } = new JSDOM('<!doctype html><html><head></head><body></body></html>').window
    return { head: createClientHead({ document }), names: () => [...document.querySelectorAll('body > script')].map(script => JSON.parse(script.textContent)['@graph'].map(node => node.name)) }
  }

  test('the graph follows patches and the title, and leaves with its last entry', () => {
    const { head, names } = open()
    const [site, page] = [useSchemaOrg(head, defineWebSite({ name: 'A' })), useSchemaOrg(head, defineWebPage())]
    head.push({ title: 'Title' })
    site.patch(defineWebSite({ name: 'B' }))
    expect(names()).toEqual([['B', 'Title']])
    site.patch(undefined)
    expect(names()).toEqual([['Title']])
    page.dispose()
    expect(names()).toEqual([])
  })

  test('entries that hydrate one by one end with the server\'s script, and then own it', () => {
    const push = head => [useSchemaOrg(head, defineWebSite({ name: 'Site' })), useSchemaOrg(head, defineWebPage())]
    const server = createHead()
    push(server)
    const { htmlAttrs, bodyTags } = server.render()
    const { document } = new JSDOM(`<!doctype html><html${htmlAttrs}><body>${bodyTags}`).window
    const entries = push(createClientHead({ document }))
    expect(document.body.innerHTML).toBe(bodyTags)
    for (const entry of entries) entry.dispose()
    expect(document.body.innerHTML).toBe('')
  })

  test('the graph is rebuilt only when its inputs change', () => {
    const { head } = open()
    const resolve = vi.fn(node => node)
    useSchemaOrg(head, { _resolver: defineSchemaOrgResolver({ resolve }) })
    head.push({ meta: [{ name: 'robots', content: 'noindex' }], bodyAttrs: { class: 'dark' } })
    expect(resolve).toHaveBeenCalledTimes(1)
    head.push({ title: 'New' })
    expect(resolve).toHaveBeenCalledTimes(2)
  })

  test('a param that is a getter is read again when equal nodes replace the old ones', () => {
    const { head, names } = open()
    let title = 'One'
    head.use(UnheadSchemaOrg({ title: () => title }))
    const entry = useSchemaOrg(head, defineWebPage())
    title = 'Two'
    entry.patch(defineWebPage())
    expect(names()).toEqual([['Two']])
  })

  test('a bad patch is logged, and its entry keeps its last good nodes', () => {
    const { head, names } = open()
    const error = vi.spyOn(console, 'error').mockImplementation(() => {})
    useSchemaOrg(head, defineWebSite({ name: 'Good' })).patch(defineWebSite({ name: 'Bad', datePublished: new Date('no') }))
    useSchemaOrg(head, defineWebPage({ name: 'Page' }))
    expect(names()).toEqual([['Good', 'Page']])
    expect(error.mock.calls.map(([{ message }]) => message)).toEqual([expect.stringContaining('datePublished')])
    error.mockRestore()
  })
})

test('an app ships only the nodes that it imports', async () => {
  const typesIn = async names => [...(await bundle(`export { ${names} } from '@unhead/schema-org'`, { minify: true, mode: 'production' })).matchAll(/"#(article|product|event|recipe)"|"(MusicGroup|Movie)"/g)].map(match => match[1] ?? match[2]).sort()
  expect(await typesIn('useSchemaOrg')).toEqual([])
  expect(await typesIn('useSchemaOrg, defineArticle, defineMusicGroup')).toEqual(['MusicGroup', 'article'])
})

test.each(['Server', 'Client'])('the graph of the server does not outlast the nodes of a client that says %s', (name) => {
  const server = createHead()
  useSchemaOrg(server, defineWebPage({ name: 'Server' }))
  const { document } = new JSDOM(transformHtmlTemplate(server, '<html><head></head><body></body></html>')).window
  const names = () => [...document.scripts].map(script => JSON.parse(script.textContent)['@graph'][0].name)
  const findings = []
  const head = createClientHead({ document, plugins: [ValidatePlugin({ onReport: found => findings.push(...found) })] })
  for (const shown of [name, 'Next']) {
    const entry = useSchemaOrg(head, defineWebPage({ name: shown }))
    expect(names()).toEqual([shown])
    entry.dispose()
    expect(names()).toEqual([])
  }
  expect(findings.filter(({ message }) => message.includes('<script'))).toEqual([])
})
