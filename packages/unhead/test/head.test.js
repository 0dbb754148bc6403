import { createUnhead, useHead, useSeoMeta } from 'unhead'
import { defineHeadPlugin, TemplateParamsPlugin } from 'unhead/plugins'
import { capoTagWeight, createHead, escapeHtml, prepareHeadInput, propsToString, renderSSRHead, tagToString } from 'unhead/server'
import { dedupeKey, resolveTags, walkResolver } from 'unhead/utils'
import { describe, expect, test, vi } from 'vitest'
import { bareHead, lines, linesOf } from './render.js'

describe('a server head', () => {
  test('renders five strings, with defaults', () => {
    const head = createHead()
    useHead(head, { title: 'T', bodyAttrs: { inert: true }, script: [{ src: '/a.js', tagPosition: 'bodyOpen' }, { src: '/b.js', tagPosition: 'bodyClose' }] })
    expect(renderSSRHead(head)).toEqual({
      headTags: '<meta charset="utf-8">\n<meta name="viewport" content="width=device-width, initial-scale=1">\n<title>T</title>',
      bodyTagsOpen: '<script src="/a.js"></script>',
      bodyTags: '<script src="/b.js"></script>',
      htmlAttrs: ' lang="en"',
      bodyAttrs: ' inert',
    })
  })

  test('lets any entry beat a default, even one of low priority', () => {
    const { headTags, htmlAttrs } = createHead({ init: [{ htmlAttrs: { lang: 'de', tagPriority: 'low' }, meta: [{ name: 'viewport', content: 'x', tagPriority: 200 }] }] }).render()
    expect([headTags, htmlAttrs]).toEqual(['<meta charset="utf-8">\n<meta name="viewport" content="x">', ' lang="de"'])
  })

  test('follows patch and dispose', () => {
    const head = bareHead({ init: [{ title: 'first' }] })
    const entry = useSeoMeta(head, { title: 'a' })
    entry.patch({ title: 'b', description: 'd' })
    expect(linesOf(head)).toEqual(['<title>b</title>', '<meta name="description" content="d">'])
    entry.dispose()
    expect([linesOf(head), head.entries.size]).toEqual([['<title>first</title>'], 1])
  })

  test('reads getters at any depth, at each render', () => {
    let value = 'a'
    const head = bareHead({ init: [() => ({ meta: () => [() => ({ name: 'n', content: () => () => value }), false], script: [{ innerHTML: { online: () => value } }] })] })
    linesOf(head)
    value = 'b'
    expect(linesOf(head)).toEqual(['<meta name="n" content="b">', '<script type="application/json">{"online":"b"}</script>'])
  })

  test('orders tags by weight', () => {
    const tags = resolveTags(bareHead({
      init: [{
        link: ['icon', 'prefetch', 'preload', 'stylesheet', 'preconnect'].map(rel => ({ rel, href: '/' })),
        script: [{ type: 'speculationrules', innerHTML: {} }, { src: 'd', defer: true }, { src: 'b' }, { src: 'a', async: true }, { type: 'importmap', innerHTML: {} }],
        style: ['@import "a";'],
        title: 'T',
        base: { href: '/' },
        meta: [{ name: 'viewport', content: 'v' }, { charset: 'utf-8' }, { 'http-equiv': 'Content-Security-Policy', 'content': 'c' }],
      }],
    }))
    expect(tags.map(tag => `${tag.tag} ${tag.weight}`).join()).toBe(
      'meta -30,meta -20,meta -15,base -10,title 10,link 20,script 25,script 30,style 40,script 50,link 60,link 70,script 80,link 90,script 90,link 100',
    )
  })

  test('takes its order from tagWeight', () => {
    const tagWeight = tag => tag.props.property ? 0 : capoTagWeight(tag)
    expect(lines({ title: 'T', meta: [{ property: 'og:title', content: 'T' }] }, { tagWeight })[0]).toContain('og:title')
  })

  test('merges equal keys, and replaces on request', () => {
    const first = { script: [{ key: 'k', src: '/a.js', defer: true }] }
    expect(lines([first, { script: [{ key: 'k', src: '/b.js' }] }])).toEqual(['<script src="/b.js" defer data-hid="k"></script>'])
    expect(lines([first, { script: [{ key: 'k', src: '/b.js', tagDuplicateStrategy: 'replace' }] }])).toEqual(['<script src="/b.js" data-hid="k"></script>'])
  })

  test.for([
    [[{ titleTemplate: '%s | S' }, { title: 'T' }], ['<title>T | S</title>']],
    [[{ titleTemplate: '%s | S' }, { title: 'T', titleTemplate: null }], ['<title>T</title>']],
    [[{ titleTemplate: title => title ?? 'None' }], ['<title>None</title>']],
    [[{ titleTemplate: () => '%s!', title: 'T' }], ['<title>T!</title>']],
    [[{ titleTemplate: () => null, title: 'T' }], []],
    [[{ title: 0 }], ['<title>0</title>']],
  ])('applies title templates: %#', ([inputs, expected]) => expect(lines(inputs)).toEqual(expected))

  test('shares prepared input between heads, and no hook can change it for the next', () => {
    const input = prepareHeadInput({ title: 'T', htmlAttrs: { class: 'a' } })
    const spoil = ({ tags }) => tags.forEach(tag => tag.props.class?.add('spoiled'))
    for (const name of ['entries:normalize', 'tags:resolve', 'ssr:render'])
      expect(createHead({ init: [input], hooks: { [name]: spoil } }).render().htmlAttrs).toBe(' lang="en" class="a spoiled"')
    expect(createHead({ init: [input] }).render().htmlAttrs).toBe(' lang="en" class="a"')
  })

  test('passes each value through propResolvers once', () => {
    const head = bareHead({ propResolvers: [(key, value) => key === 'content' || key === 'description' ? `${value}!` : value] })
    useHead(head, { meta: [{ name: 'a', content: () => 'x' }] })
    useSeoMeta(head, { description: 'y' })
    expect(linesOf(head)).toEqual(['<meta name="a" content="x!">', '<meta name="description" content="y!">'])
  })
})

describe('hooks and plugins', () => {
  test('are called in order', () => {
    const names = ['entries:updated', 'ssr:beforeRender', 'entries:resolve', 'entries:normalize', 'tags:beforeResolve', 'tags:resolve', 'tags:afterResolve', 'ssr:render', 'ssr:rendered']
    const called = []
    lines({ title: 'T' }, { hooks: Object.fromEntries(names.toReversed().map(name => [name, () => called.push(name)])) })
    expect(called).toEqual(names)
  })

  test('may change, add and remove tags, and a second render starts afresh', () => {
    const head = bareHead({ init: [{ title: 'T', base: { href: '/' }, meta: [{ property: 'og:title', content: 'O' }] }] })
    const remove = head.hooks.hook('tags:resolve', (context) => {
      context.tagMap.get('title').textContent += '!'
      context.tagMap.get('meta:og:title').props['bad name'] = 'x'
      context.tags = [...context.tags.filter(tag => tag.tag !== 'base'), { tag: 'meta', props: { name: 'n', content: 1, class: 'a b' } }]
    })
    linesOf(head)
    expect(linesOf(head)).toEqual(['<title>T!</title>', '<meta property="og:title" content="O">', '<meta name="n" content="1" class="a b">'])
    remove()
    expect(linesOf(head)[1]).toBe('<title>T</title>')
  })

  test('see what earlier plugins did', () => {
    const seen = []
    lines({ title: '%a', templateParams: { a: 'A' } }, { plugins: [TemplateParamsPlugin], hooks: { 'tags:afterResolve': ({ tagMap }) => seen.push(tagMap.get('title').textContent) } })
    expect(seen).toEqual(['A'])
  })

  test('can call a render off', () => {
    expect(lines({ title: 'T' }, { hooks: { 'ssr:beforeRender': context => context.shouldRender = false } })).toEqual([])
  })

  test('are added once for each key', () => {
    const make = vi.fn(() => ({ key: 'p' }))
    const plugin = defineHeadPlugin(make, 'p')
    const head = bareHead({ plugins: [plugin, plugin] })
    expect([make.mock.calls.length, [...head.plugins.keys()]]).toEqual([1, ['p']])
  })

  test('an entry that has not changed is not normalized again on a client', () => {
    const title = vi.fn(() => 'T')
    const head = createUnhead(resolveTags, { document: {}, init: [{ title }] })
    head.render()
    head.push({ base: { href: '/' } })
    expect([head.render().length, title.mock.calls.length]).toEqual([2, 1])
    head.invalidate()
    head.render()
    expect(title).toHaveBeenCalledTimes(2)
  })
})

test('the string and tag helpers agree with the renderer', () => {
  expect(escapeHtml('<a href="/">&\'')).toBe('&lt;a href=&quot;&#x2F;&quot;&gt;&amp;&#x27;')
  expect(propsToString({ 'a': '"&', 'b': true, 'c': false, 'class': new Set(['x', 'y']), 'not valid': 1 })).toBe(' a="&quot;&amp;" b class="x y"')
  expect(tagToString({ tag: 'script', props: {}, innerHTML: '"</script>"' })).toBe('<script>"<\\/script>"</script>')
  expect(dedupeKey({ tag: 'meta', props: { property: 'og:title' } })).toBe('meta:og:title')
  const [onload, titleTemplate] = [() => {}, () => {}]
  expect(walkResolver({ title: () => 'T', titleTemplate, script: [{ onload }] })).toEqual({ title: 'T', titleTemplate, script: [{ onload }] })
})

test('walkResolver gives a useSeoMeta entry as input that any head takes', () => {
  const head = bareHead()
  const titleTemplate = title => `${title}!`
  useSeoMeta(head, () => ({ titleTemplate, description: () => 'D' }))
  useSeoMeta(head, () => null)
  head.push({ title: 'T', meta: [{ name: 'a', content: 'A' }], _flatMeta: { ogType: 'website' } })
  expect([...head.entries.values()].map(({ input }) => walkResolver(input))).toStrictEqual([
    { titleTemplate, meta: [{ name: 'description', content: 'D' }] },
    {},
    { title: 'T', meta: [{ name: 'a', content: 'A' }, { property: 'og:type', content: 'website' }] },
  ])
})

test('only `crossorigin` reads `anonymous` as a bare attribute', () => {
  const script = ['anonymous', ''].map(user => ({ 'src': '/a.js', 'data-user': user }))
  expect(lines({ script })).toEqual(['<script src="/a.js" data-user="anonymous"></script>', '<script src="/a.js" data-user=""></script>'])
})
