import { JSDOM } from 'jsdom'
import { useHeadSafe } from 'unhead'
import { createHead as createLegacyHead } from 'unhead/legacy'
import { AliasSortingPlugin, CanonicalPlugin, DeprecationsPlugin, InferSeoMetaPlugin, TemplateParamsPlugin } from 'unhead/plugins'
import { renderSSRHead } from 'unhead/server'
import { processTemplateParams, resolveTags } from 'unhead/utils'
import { describe, expect, test } from 'vitest'
import { bareHead, lines, linesOf } from './render.js'

/** The text, content or URL of each tag. */
function values(inputs, ...plugins) {
  return resolveTags(bareHead({ init: [inputs].flat(), plugins })).map(({ props, textContent, innerHTML }) => textContent ?? innerHTML ?? props.content ?? props.href ?? props.src ?? props.lang)
}

describe('TemplateParamsPlugin', () => {
  const templateParams = { site: 'Shop', a: { b: '%site' }, empty: '', de: 'x', quote: '"<' }
  const titleTemplate = '%s %separator %site'

  test.for([
    [{ titleTemplate, title: 'T' }, ['T | Shop']],
    [{ titleTemplate }, ['Shop']],
    [{ titleTemplate, title: 'T', templateParams: { separator: '·' } }, ['T · Shop']],
    [{ titleTemplate: '%s %separator %empty %separator %site', title: '%site news' }, ['Shop news | Shop']],
    [{ titleTemplate, title: 'printf %s, 100% $& %unknown' }, ['printf %s, 100% $& %unknown | Shop']],
    [{ titleTemplate: title => `${title} - %site`, title: 'T' }, ['T - Shop']],
    [{ title: '%a.b, %site.com, %constructor' }, ['%site, Shop.com, %constructor']],
    [{ title: 'T', meta: [{ name: 'a', content: '%pageTitle %s.' }], htmlAttrs: { lang: '%de' } }, ['T', 'T T.', 'x']],
    [{ link: [{ rel: 'me', href: '/caf%C3%A9/%de/%20%site' }] }, ['/caf%C3%A9/%de/%20Shop']],
    [{ meta: [{ name: 'a', content: '%site', processTemplateParams: false }], script: ['%site'] }, ['%site', '%site']],
    [{ script: [{ innerHTML: { a: '%quote' }, processTemplateParams: true }] }, ['{"a":"\\"<"}']],
  ])('fills params in: %#', ([input, expected]) => expect(values([{ templateParams }, input], TemplateParamsPlugin)).toEqual(expected))

  test('an untrusted title cannot break out of a script\'s string', () => {
    const head = bareHead({ plugins: [TemplateParamsPlugin], init: [{ script: [{ innerHTML: 'return \'%s\'', processTemplateParams: true }] }] })
    useHeadSafe(head, { title: '\' + 1 + \'\n' })
    expect(new Function(resolveTags(head)[1].innerHTML)()).toBe('\' + 1 + \'\n')
  })

  test('is a function too', () => expect(processTemplateParams('%s %separator %a', { pageTitle: 'P', a: 'b' }, '-')).toBe('P - b'))
})

describe('CanonicalPlugin', () => {
  const canonicalHost = 'https://shop.example'
  const canonical = (href, options) => values({ link: [{ rel: 'canonical', href }] }, CanonicalPlugin({ canonicalHost, ...options }))[0]

  test('makes the listed URLs absolute, and no others', () => {
    const names = ['og:url', 'og:image', 'og:video:url', 'og:audio:secure_url', 'twitter:image', 'twitter:image:src', 'twitter:player', 'twitter:player:stream']
    const rels = ['canonical', 'next', 'prev', 'alternate', 'author', 'license', 'help', 'search', 'pingback']
    const input = { meta: [...names, 'og:title'].map(property => ({ property, content: 'a' })), link: [...rels, 'icon'].map(rel => ({ rel, href: '/a' })) }
    const absolute = list => [...list.map(() => `${canonicalHost}/a`)]
    expect(values(input, CanonicalPlugin({ canonicalHost }))).toEqual([...absolute(names), 'a', ...absolute(rels), '/a'])
  })

  test.for([
    ['/a?x=1#top', {}, '/a'],
    ['/a?x=1&page=a%20b&page=3#top', { queryWhitelist: ['page'] }, '/a?page=a%20b&page=3'],
    ['/a?x=1#top', { queryWhitelist: false }, '/a?x=1'],
    ['/a?page=2', { trailingSlash: true, queryWhitelist: ['page'] }, '/a/?page=2'],
    ['/a/', { trailingSlash: false }, '/a'],
    ['/', { trailingSlash: false }, '/'],
    ['/a/../é', { canonicalHost: 'shop.example/' }, '/%C3%A9'],
    ['/a#top', { customResolver: url => `${canonicalHost}/en${url}` }, '/en/a'],
  ])('tidies %s with %o', ([href, options, path]) => expect(canonical(href, options)).toBe(canonicalHost + path))

  test('keeps the query and fragment of an image', () => {
    expect(values({ meta: [{ property: 'og:image', content: '/a.png?w=1#x' }] }, CanonicalPlugin({ canonicalHost }))).toEqual([`${canonicalHost}/a.png?w=1#x`])
  })

  test('with no host, the server leaves URLs alone and the client uses its origin', () => {
    expect(canonical('/a?x', { canonicalHost: undefined })).toBe('/a?x')
    const { document } = new JSDOM('', { url: 'https://own.example/page' }).window
    createLegacyHead({ document, plugins: [CanonicalPlugin()], init: [{ link: [{ rel: 'canonical', href: '/%path' }], templateParams: { path: 'a' } }] })
    expect(document.querySelector('link').getAttribute('href')).toBe('https://own.example/a')
  })

  test('names a host that is none', () => expect(() => CanonicalPlugin({ canonicalHost: 'not a host' })).toThrow('canonicalHost "not a host"'))
})

describe('InferSeoMetaPlugin', () => {
  const page = { title: 'Use %s', titleTemplate: '%s | S', meta: [{ name: 'description', content: 'D' }] }

  test.for([[[]], [[TemplateParamsPlugin]]])('copies the final title and the description: %#', ([plugins]) => {
    expect(values(page, ...plugins, InferSeoMetaPlugin())).toEqual(['Use %s | S', 'D', 'summary', 'Use %s | S', 'D'])
  })

  test('among metas of low priority, its own stand where it was added', () => {
    const low = content => ({ meta: [{ name: content, content, tagPriority: 'low' }] })
    const head = bareHead({ init: [low('before')] })
    head.use(InferSeoMetaPlugin())
    head.push(low('before'))
    head.push(low('after'))
    expect(resolveTags(head).map(({ props }) => props.content)).toEqual(['before', 'summary', 'after'])
  })

  test('takes transforms, and a large card when there is an image', () => {
    const plugin = InferSeoMetaPlugin({ ogTitle: title => title.toUpperCase(), ogDescription: text => `${text}!` })
    expect(values([page, { meta: [{ property: 'og:image', content: 'i' }] }], plugin).slice(3)).toEqual(['summary_large_image', 'USE %S | S', 'D!'])
  })

  test('leaves given values, and null, as they are', () => {
    const given = { meta: [{ property: 'og:title', content: 'O', tagPriority: 200 }, { property: 'og:description', content: null }] }
    expect(values([page, given], InferSeoMetaPlugin({ twitterCard: false }))).toEqual(['Use %s | S', 'D', 'O'])
  })

  test.for(['entries:resolve', 'tags:beforeResolve'])('leaves a tag that a %s hook has added', (name) => {
    const add = ({ tags }) => void tags.push({ tag: 'meta', props: { property: 'og:title', content: 'O' } })
    expect(values({ title: 'T' }, { hooks: { [name]: add } }, InferSeoMetaPlugin({ twitterCard: false }))).toEqual(['T', 'O'])
  })
})

describe('AliasSortingPlugin', () => {
  const order = (...scripts) => values({ script: scripts.map(([key, tagPriority]) => ({ key, src: key, tagPriority })) }, AliasSortingPlugin).join('')

  test('follows chains in any written order', () => expect(order(['d', 'after:script:c'], ['a', 'before:script:key:b'], ['x'], ['b', 'before:script:c'], ['c'], ['y'])).toBe('xabcdy'))
  test('loses no tag to a cycle or a missing name', () => expect(order(['a', 'after:script:b'], ['b', 'after:script:a'], ['c', 'after:script:c'], ['d', 'after:none'])).toBe('cdab'))
})

test('DeprecationsPlugin maps the old fields', () => {
  const input = { title: 'T', script: [{ children: 'a()', hid: 'h', body: true }, { src: '/late.js', renderPriority: 11 }, { src: '/early.js', vmid: 'v', renderPriority: 1 }], meta: [{ name: 'a', content: 'b' }] }
  const options = { plugins: [DeprecationsPlugin] }
  expect(lines(input, options)).toEqual(['<script src="/early.js" data-hid="v"></script>', '<title>T</title>', '<meta name="a" content="b">', '<script src="/late.js"></script>'])
  expect(renderSSRHead(bareHead({ init: [input], ...options })).bodyTags).toBe('<script data-hid="h">a()</script>')
})

describe('useHeadSafe', () => {
  function safely(input, options) {
    const head = bareHead(options)
    useHeadSafe(head, input)
    return head
  }

  test('lets harmless tags through, without their other attributes', () => {
    const head = safely({
      title: '<b>',
      meta: [{ name: 'a', content: 'b', onload: 'x()' }],
      link: [{ rel: 'icon', href: '/a:b.png?x=1&y', onerror() {} }],
      script: [{ type: 'application/ld+json', textContent: '{"a":"</script>","__proto__":1}', src: '/x.js' }],
      htmlAttrs: { 'lang': 'de', 'onclick': 'x()', 'data-a': 1 },
    })
    expect(linesOf(head)).toEqual(['<title>&lt;b&gt;</title>', '<meta name="a" content="b">', '<link rel="icon" href="/a:b.png?x=1&amp;y">', '<script type="application/ld+json">{"a":"\\u003C/script>"}</script>'])
    expect(renderSSRHead(head).htmlAttrs).toBe(' lang="de" data-a="1"')
  })

  test.for([
    { base: { href: '/' }, style: ['a{}'], noscript: ['<img>'], titleTemplate: 'x' },
    { meta: [{ httpEquiv: 'refresh', content: '0' }, { charset: 'utf-7' }, { name: 'referrer', content: 'unsafe-url' }] },
    { meta: [{ charset: 'utf-8', name: 'referrer', content: 'unsafe-url' }] },
    { link: ['stylesheet', 'icon PRELOAD', 'canonical', 'modulepreload'].map(rel => ({ rel, href: '/a' })) },
    { link: ['javascript:a()', ' JaVa\tScript:a()', 'data:text/html,a', 'javascript&colon;a()'].map(href => ({ rel: 'icon', href })) },
    { script: ['a()', { src: '/a.js' }, { textContent: '{}' }, { type: 'importmap', textContent: '{}' }, { type: 'application/json', children: '{}' }, { type: 'application/json', textContent: 'a()' }] },
  ])('drops what could do harm: %#', input => expect(linesOf(safely(input, { plugins: [DeprecationsPlugin] }))).toEqual([]))

  test.for([
    [{ name: 'referrer' }, { property: 'Referrer' }],
    [{ 'http-equiv': 'content-security-policy' }, { name: 'Content-Security-Policy' }],
    [{ 'http-equiv': 'content-security-policy' }, { property: 'content-security-policy', charset: 'utf-8' }],
    [{ 'http-equiv': 'content-security-policy', 'key': 'k' }, { name: 'content-security-policy:key:k' }],
  ])('does not take the place of the policy %o with %o', ([policy, untrusted]) => {
    const trusted = { meta: [{ ...policy, content: 'strict' }] }
    expect(linesOf(safely({ meta: [{ ...untrusted, content: 'lax' }] }, { init: [trusted] }))).toEqual(lines(trusted))
  })

  test.for([
    [{ link: [{ id: 'a', rel: 'stylesheet', href: '/a.css' }] }, { link: [{ id: 'a', rel: 'icon', href: '/x', tagPriority: -99 }] }],
    [{ script: [{ id: 'a', src: '/consent.js' }] }, { script: [{ id: 'a', type: 'application/json', textContent: '{}' }] }],
    [{ meta: [{ 'http-equiv': 'refresh', 'content': '60' }] }, { meta: [{ name: 'refresh', content: 'x' }] }],
  ])('does not displace a trusted tag of another purpose: %#', ([trusted, untrusted]) => {
    expect(linesOf(safely(untrusted))).toHaveLength(1)
    expect(linesOf(safely(untrusted, { init: [trusted] }))).toEqual(lines(trusted))
  })

  test('replaces a trusted tag of the same purpose', () => {
    const init = [{ link: [{ id: 'a', rel: 'Icon', href: '/own.png' }], htmlAttrs: { lang: 'en', type: 'x' } }]
    const head = safely({ link: [{ id: 'a', rel: 'icon', href: '/theirs.png' }], htmlAttrs: { lang: 'de' } }, { init })
    expect(linesOf(head)).toEqual(['<link id="a" rel="icon" href="/theirs.png">'])
    expect(renderSSRHead(head).htmlAttrs).toBe(' lang="de" type="x"')
  })

  test('never merges into a trusted tag', () => {
    const head = safely({ script: [{ id: 's', type: 'application/json', textContent: '{}' }] })
    head.push({ script: [{ id: 's', type: 'module', tagDuplicateStrategy: 'merge' }] })
    expect(linesOf(head)).toEqual(['<script id="s" type="module"></script>'])
  })
})
