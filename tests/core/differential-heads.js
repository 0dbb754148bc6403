// Random heads as applications write them. What docs/migrating.md lists as different is left out.
import fc from 'fast-check'

const pick = fc.constantFrom
const some = (fields, required = {}) => fc.record({ ...required, ...fields }, { requiredKeys: Object.keys(required), noNullPrototype: true })
const all = fields => some({}, fields)
const list = (item, maxLength = 4) => fc.array(item, { minLength: 1, maxLength })
const rarely = (rare, usual = fc.constant(undefined)) => fc.oneof({ arbitrary: usual, weight: 4 }, { arbitrary: rare, weight: 1 })
const lazy = value => rarely(value.map(given => () => given), value)
const join = (...parts) => fc.tuple(...parts).map(values => Object.assign({}, ...values))

const words = pick('Home', 'Tea & cake', 'Say "hi"', 'It\'s 5 < 6 > 4', 'Café 日本 🎉', '</title><b>', '50% off', 'a/b')
const path = pick('/a', '/b/', '/c?page=2&utm=x', '/d#part', '/', 'https://cdn.example/e', '/caf%C3%A9')
const image = pick('/a.png', '/b.jpg?w=1', 'https://cdn.example/c.png')
const tagPriority = pick('critical', 'high', 'low', -25, 0, 35, 101)
const tagPosition = pick('head', 'bodyOpen', 'bodyClose')
const priority = rarely(all({ tagPriority }))
const position = rarely(all({ tagPosition }))
const key = pick('first', 'second')

const meta = text => join(fc.oneof(
  all({ name: pick('description', 'keywords', 'robots', 'generator', 'twitter:title', 'twitter:card'), content: lazy(rarely(pick(0, 7, null), text)) }),
  all({ property: pick('og:title', 'og:description', 'og:type', 'og:site_name'), content: lazy(text) }),
  all({ property: pick('og:url'), content: path }),
  all({ 'http-equiv': pick('content-security-policy', 'x-ua-compatible', 'refresh'), 'content': words }),
  all({ itemprop: pick('name', 'headline'), content: words }),
), priority)

const singleMeta = fc.oneof(all({ charset: pick('utf-8', 'UTF-8') }), all({ name: pick('viewport'), content: pick('width=500', 'initial-scale=2') }))
const repeatedMeta = fc.oneof(
  fc.tuple(pick({ property: 'article:tag' }, { property: 'og:locale:alternate' }, { name: 'author' }, { name: 'google-site-verification' }), fc.uniqueArray(words, { minLength: 1, maxLength: 3 }))
    .map(([name, values]) => values.map(content => ({ ...name, content }))),
  list(image, 2).map(urls => urls.flatMap(content => [{ property: 'og:image', content }, { property: 'og:image:width', content: 1200 }])),
)
const metas = text => list(rarely(fc.oneof(singleMeta, all({ key, name: pick('custom'), content: text }), pick(false, null, undefined)), meta(text)), 5)

const link = join(fc.oneof(
  all({ rel: pick('canonical', 'next', 'prev', 'author', 'license', 'manifest', 'preconnect', 'dns-prefetch', 'prefetch', 'prerender', 'modulepreload'), href: lazy(path) }),
  all({ rel: pick('alternate'), hreflang: pick('en', 'de', 'x-default'), href: path }),
  some({ title: words }, { rel: pick('alternate'), type: pick('application/rss+xml'), href: pick('/a.xml', '/b.xml') }),
  some({ type: pick('image/png') }, { rel: pick('icon', 'apple-touch-icon'), href: image }),
  some({ fetchpriority: pick('high') }, { rel: pick('preload'), as: pick('font'), crossorigin: pick('anonymous'), href: pick('/a.woff2', '/b.woff2') }),
  join(some({ disabled: fc.boolean(), integrity: pick('sha256-a+b/c=') }, { rel: pick('stylesheet'), href: pick('/a.css', '/b.css', '/c.css') }), position),
), priority)

const json = all({ '@type': pick('Thing'), 'name': words, 'list': list(fc.nat(9), 2) })
const script = join(fc.oneof(
  all({ src: pick('/a.js', '/b.js') }),
  all({ src: pick('/async.js'), async: pick(true, '') }),
  all({ src: pick('/defer.js'), defer: pick(true), nonce: pick('abc') }),
  all({ 'src': pick('/module.js'), 'type': pick('module'), 'data-site': pick('x') }),
  all({ id: pick('one', 'two'), src: pick('/c.js', '/d.js') }),
  all({ innerHTML: pick('a()', 'if (a < b && c) d("e")') }),
  all({ textContent: pick('b()', 'c()') }),
  all({ type: pick('application/ld+json'), innerHTML: json }),
  all({ type: pick('application/json'), innerHTML: all({ state: words }) }),
  all({ type: pick('importmap'), innerHTML: pick('{"imports":{}}') }),
  all({ type: pick('speculationrules'), innerHTML: pick('{"prefetch":[]}') }),
), priority, position)

const css = pick('a{color:red}', 'a>b{content:"&"}')
const style = fc.oneof(css, join(fc.oneof(all({ textContent: css }), all({ innerHTML: rarely(pick('@import "/a.css";'), css) })), priority, position), all({ key: pick('theme'), textContent: pick('b{}', 'i{}') }))
const noscript = join(all({ innerHTML: pick('<link rel="stylesheet" href="/plain.css">', '<style>a{}</style>') }), position)

const keyedTags = some({
  link: list(some({ title: words }, { key, rel: pick('stylesheet'), href: pick('/k.css', '/l.css') }), 2),
  script: list(some({ 'data-a': words, 'crossorigin': pick('anonymous') }, { key, src: pick('/k.js', '/l.js') }), 2),
  noscript: list(all({ key, innerHTML: pick('<!--On-->', '<!--Off-->') }), 2),
})

const attributes = some({
  'lang': lazy(pick('de', 'fr-CA')),
  'dir': pick('ltr', 'rtl'),
  'data-theme': rarely(pick(3, true, false, null), words),
  'hidden': fc.boolean(),
  'class': lazy(pick('a', 'b c', ['a', 'd'], { e: true, never: false })),
  'style': pick('color: red', 'margin:0;top:1px', { 'font-size': '2em' }, ['left: 0', '--gap: 1px']),
})

const titleTemplate = pick('%s | Shop', 'Shop', null, title => title ? `${title} - Shop` : 'Shop')

function input(text) {
  const fields = {
    title: lazy(rarely(pick(404), text)),
    titleTemplate,
    base: some({ target: pick('_blank') }, { href: path }),
    meta: lazy(metas(text)),
    link: list(link),
    script: list(script),
    style: list(style, 2),
    noscript: list(noscript, 2),
  }
  return fc.subarray(Object.keys(fields), { maxLength: 6 }).chain(names => all(Object.fromEntries(names.map(name => [name, fields[name]]))))
}

const seoMeta = text => some({
  title: text,
  description: lazy(text),
  ogTitle: text,
  ogUrl: path,
  ogType: pick('article', 'website'),
  twitterCard: pick('summary', 'player'),
  twitterImage: image,
  twitterCreator: pick('@a', '@b'),
  robots: pick('noindex', { index: true, maxSnippet: -1 }),
  articlePublishedTime: pick('2020-01-02'),
  fbAppId: pick(12),
})

const untrusted = some({
  title: words,
  meta: list(some({ onclick: pick('a()') }, { name: pick('description', 'keywords'), content: words })),
  link: list(some({ onload: pick('a()') }, { rel: pick('icon', 'canonical', 'preload', 'license'), href: pick('/safe', 'https://a.example/', 'javascript:a()') })),
  script: list(fc.oneof(all({ src: pick('/a.js') }), all({ innerHTML: pick('a()') }), all({ type: pick('application/ld+json'), textContent: pick('{"a":1}') }))),
  base: all({ href: path }),
  htmlAttrs: some({ lang: pick('nl'), class: pick('safe'), onclick: pick('a()') }),
})

const entryOptions = all({ tagPriority: pick('high', 'low', 'critical', 5) })
const plainTags = some({
  title: words,
  meta: list(all({ name: pick('description', 'robots'), content: words }), 2),
  link: list(all({ rel: pick('canonical', 'preconnect'), href: path }), 2),
})
const use = arbitrary => fc.tuple(pick('useHead'), arbitrary)
const entry = text => fc.oneof(
  use(some({ htmlAttrs: attributes, bodyAttrs: attributes })),
  { arbitrary: fc.tuple(pick('useHead'), lazy(input(text))), weight: 4 },
  use(keyedTags),
  fc.tuple(pick('useHead'), plainTags, entryOptions),
  fc.tuple(pick('useSeoMeta'), seoMeta(text), rarely(entryOptions)),
)
const options = some({ disableDefaults: fc.boolean(), omitLineBreaks: fc.boolean() })
const head = (entries, ...plugins) => all({ entries, plugins: fc.tuple(...plugins), options })
const layout = use(all({ title: words }))
const entries = (text, ...last) => fc.tuple(layout, list(entry(text), 6), ...last).map(([first, middle, ...rest]) => [first, ...middle, ...rest])
const cover = fc.tuple(pick('useSeoMeta'), some({ ogImage: fc.oneof(image, all({ url: image, width: pick(600), secureUrl: image })), ogVideo: all({ url: path }) }))
const repeats = fc.oneof(
  use(all({ meta: repeatedMeta })),
  fc.tuple(pick('useSeoMeta'), some({ articleAuthor: list(words, 3), ogImage: list(all({ url: image, width: pick(600) }), 3) })),
)

const withParams = fc.oneof(words, pick('%name', 'About %name', '%place.city', '%empty', '%unknown'))
const params = use(some(
  { titleTemplate: pick('%s %separator %name', '%s %separator %empty', '%name: %pageTitle') },
  { title: words, templateParams: some({ separator: pick('-', '·') }, { name: words, empty: pick(''), place: all({ city: pick('Oslo') }) }) },
))
const canonical = fc.tuple(pick('CanonicalPlugin'), some(
  { queryWhitelist: pick([], ['page'], false), trailingSlash: fc.boolean() },
  { canonicalHost: pick('https://shop.example', 'shop.example', 'https://shop.example/') },
))
const infer = fc.tuple(pick('InferSeoMetaPlugin'), some({ twitterCard: pick(false, 'summary'), ogTitle: pick(text => `${text}!`) }))
const aliased = use(all({
  script: fc.shuffledSubarray([
    { key: 'anchor', src: '/anchor.js' },
    { src: '/before.js', tagPriority: 'before:script:anchor' },
    { src: '/after.js', tagPriority: 'after:script:key:anchor' },
    { src: '/other.js', defer: true },
  ]),
}))
const deprecated = use(some({
  script: list(some({ body: pick(true) }, { children: pick('old()', 'older()') }), 2),
  meta: list(all({ vmid: pick('one', 'two'), name: pick('old'), content: words }), 2),
}))

/** For each part of the API, heads that use it. */
export const heads = {
  'no plugin': head(entries(words)),
  'repeated metas': head(fc.tuple(layout, repeats, use(some({ link: list(link, 1), script: list(script, 1) })))),
  'useHeadSafe': head(entries(words, fc.tuple(pick('useHeadSafe'), untrusted))),
  'TemplateParamsPlugin': head(entries(withParams, params), pick(['TemplateParamsPlugin'])),
  'CanonicalPlugin': head(entries(words, cover), canonical),
  'AliasSortingPlugin': head(fc.tuple(layout, use(some({ style: list(style, 1), script: list(script, 1) })), aliased), pick(['AliasSortingPlugin'])),
  'DeprecationsPlugin': head(entries(words, deprecated), pick(['DeprecationsPlugin'])),
}

/** Heads in which lists of metas meet tags that replace each other. */
export const crowdedHeads = head(entries(words, repeats, entry(words), repeats))

/** Heads with inferred metas. */
export const inferredHeads = {
  'InferSeoMetaPlugin': head(entries(words, cover, use(all({ titleTemplate: pick(null) }))), infer),
  'three plugins together': head(entries(withParams, cover, params), pick(['TemplateParamsPlugin']), infer, canonical),
}
