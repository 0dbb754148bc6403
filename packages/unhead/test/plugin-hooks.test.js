import { useHeadSafe, useSeoMeta } from 'unhead'
import * as ours from 'unhead/plugins'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { importPeer } from '../../../tests/support/peers.js'
import { bareHead, lines, linesOf } from './render.js'

const { CanonicalPlugin, InferSeoMetaPlugin, ServerOnlyCrawlerTagsPlugin, TemplateParamsPlugin, ValidatePlugin } = ours
const theirs = await importPeer('unhead/plugins')
const canonicalHost = 'https://shop.example'
const meta = props => ({ tag: 'meta', props })

afterEach(() => vi.restoreAllMocks())

describe('a plugin after CanonicalPlugin', () => {
  const render = (href, plugins, listener) => lines(
    { link: [{ rel: 'canonical', href }], templateParams: { lang: 'de', base: 'https://b.example' } },
    { plugins: [...plugins, { key: 'own', hooks: { 'tags:resolve': ({ tags }) => listener(tags.find(tag => tag.tag === 'link').props, tags) } }] },
  )

  test.each([
    ['/a%20b?x=1', 'https://shop.example/a%20b'],
    ['/%lang/a', 'https://shop.example/de/a'],
    ['%base/a', 'https://b.example/a'],
  ])('sees %s as an absolute URL, wherever the params are filled in', (href, url) => {
    const plugins = [CanonicalPlugin({ canonicalHost }), TemplateParamsPlugin]
    for (const order of [plugins, plugins.toReversed()]) {
      const seen = []
      expect(render(href, order, props => seen.push(props.href))).toEqual([`<link rel="canonical" href="${url}">`])
      expect(seen).toEqual([url])
    }
  })

  test('keeps its change to a URL, and each URL meets the resolver once', () => {
    const plugin = CanonicalPlugin({ customResolver: url => `https://cdn.example${url}` })
    expect(render('/a', [plugin], (props, tags) => {
      props.href += '?page=2'
      tags.push(meta({ property: 'og:image', content: '/b.png' }))
    })).toEqual(['<link rel="canonical" href="https://cdn.example/a?page=2">', '<meta property="og:image" content="https://cdn.example/b.png">'])
  })
})

describe('a hook that is called directly', () => {
  test.each([
    ['CanonicalPlugin', 'tags:resolve', plugin => plugin({ canonicalHost })({ ssr: false }), [meta({ property: 'og:image', content: '/a.png' }), { tag: 'link', props: { rel: 'canonical', href: '/a?b' } }]],
    ['DeprecationsPlugin', 'entries:normalize', plugin => plugin, [{ tag: 'script', props: { children: 'a()', hid: 'k', body: true } }]],
    ['FlatMetaPlugin', 'entries:normalize', plugin => plugin, [{ tag: '_flatMeta', props: { ogTitle: 'A' } }, meta({ name: 'a', content: 'b' })]],
    ['SafeInputPlugin', 'entries:normalize', plugin => plugin, [{ tag: 'script', props: { src: '/a.js' } }, meta({ name: 'a', content: 'b', onload: 'a()' })]],
    ['ServerOnlyCrawlerTagsPlugin', 'entries:normalize', plugin => plugin, [meta({ name: 'robots', content: 'all' }), meta({ name: 'a', content: 'b' })]],
    ['TemplateParamsPlugin', 'tags:resolve', plugin => plugin({}), [{ tag: 'templateParams', props: { site: 'Shop' } }, meta({ name: 'a', content: '%site' })]],
  ])('%s changes plain tags as Unhead\'s does', (name, hook, create, given) => {
    const run = (plugins) => {
      const tags = structuredClone(given)
      const context = { entry: { options: { _safe: true } }, tags, tagMap: new Map(tags.map(tag => [tag.tag, tag])) }
      create(plugins[name]).hooks[hook](context)
      return context.tags.filter(tag => tag.tag !== 'templateParams').map(({ _d, ...tag }) => tag)
    }
    expect(run(ours)).toEqual(run(theirs))
    expect(run(ours)).not.toEqual(given)
  })

  test('changes the very tags and list that it is given', () => {
    const image = meta({ property: 'og:image', content: '/a.png' })
    const tags = [{ tag: 'title', props: {}, textContent: 'Home' }, { tag: 'script', props: {}, key: 'a' }, image]
    tags.push({ tag: 'script', props: { src: '/b.js' }, tagPriority: 'before:script:a' })
    CanonicalPlugin({ canonicalHost })({ ssr: true }).hooks['tags:resolve']({ tags })
    InferSeoMetaPlugin({ twitterCard: false })({}).hooks['tags:beforeResolve']({ tags })
    ours.AliasSortingPlugin.hooks['tags:resolve']({ tags })
    expect(image.props.content).toBe('https://shop.example/a.png')
    expect(tags.map(({ props, key, textContent }) => props.src ?? props.content ?? key ?? textContent)).toEqual(['Home', '/b.js', 'a', image.props.content, 'Home'])
  })

  test('reports a mistake to ValidatePlugin', () => {
    const onReport = vi.fn()
    const { hooks } = ValidatePlugin({ onReport, only: ['non-absolute-canonical'] })(bareHead())
    hooks['tags:afterResolve']({ tags: [{ tag: 'link', props: { rel: 'canonical', href: '/a' } }] })
    expect(onReport.mock.calls).toMatchObject([[[{ id: 'non-absolute-canonical' }]]])
  })

  test('leaves the plugins as they are in a head', () => {
    const head = bareHead({ plugins: [ours.FlatMetaPlugin, ours.SafeInputPlugin] })
    useSeoMeta(head, { ogTitle: 'A' })
    useHeadSafe(head, { script: [{ src: '/a.js' }] })
    expect(linesOf(head)).toEqual(['<meta property="og:title" content="A">'])
  })
})

test('ServerOnlyCrawlerTagsPlugin drops crawler tags, also those of other plugins', () => {
  const input = { title: 'Home', meta: [{ name: 'description', content: 'a' }, { name: 'author', content: 'b' }], link: [{ rel: 'canonical', href: '/' }] }
  expect(lines(input, { plugins: [ServerOnlyCrawlerTagsPlugin, InferSeoMetaPlugin()] })).toEqual(['<title>Home</title>', '<meta name="author" content="b">'])
})

test.each(['entries:normalize', 'entries:resolve', 'tags:resolve', 'ssr:rendered'])('ValidatePlugin warns once of a promise from %s', (name) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const head = bareHead({ init: [{ title: 'A' }], hooks: { 'entries:updated': async () => {}, 'tags:afterResolve': () => {} } })
  const remove = head.hooks.hook(name, () => Promise.resolve())
  head.use(ValidatePlugin({ onReport() {} }))
  head.render()
  head.render()
  remove()
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`promise ignored: ${name}`)]])
})
