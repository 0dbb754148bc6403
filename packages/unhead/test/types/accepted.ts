import type { HeadSafe, Link, MetaFlat, RawInput, ResolvableHead, SerializableHead, UseHeadInput, UseSeoMetaInput } from 'unhead/types'

declare const flag: boolean
declare const text: string
declare const maybe: string | undefined
declare const store: { subscribe: (run: (value: string) => void, invalidate?: () => void) => () => void }
declare const article: Article

interface Article { '@type': 'Article', 'headline': string }

export const plain: SerializableHead = {
  title: 'Home',
  titleTemplate: '%s %separator %site.name',
  templateParams: { separator: '·', site: { name: 'Shop' }, page: 2 },
  base: { href: '/' },
  meta: [
    { charset: 'utf-8' },
    { name: 'description', content: text, key: 'a', tagPriority: 'high' },
    { name: text, content: 1 },
    { property: 'og:title', content: text },
    { 'http-equiv': 'refresh', 'content': 5, 'data-a': true },
    { itemprop: 'name', content: text },
  ],
  link: [
    { rel: flag ? 'prev' : 'next', href: text },
    { rel: 'preload', as: 'font', href: text, crossorigin: '' },
    { rel: 'preload', as: 'image', imagesrcset: text },
    { rel: 'preload', as: flag ? 'script' : 'style', href: text },
    { rel: 'alternate', hreflang: 'en', type: 'application/rss+xml', href: text },
    { rel: 'stylesheet', href: text, media: 'print', onload: 'this.media = "all"', tagPriority: 'before:script:a' },
  ],
  script: [
    { src: text, defer: true, tagPosition: 'bodyClose' },
    { type: 'module', textContent: text },
    { type: 'application/ld+json', innerHTML: article },
    { type: 'importmap', textContent: { imports: { a: '/a.js' } } },
    { type: 'speculationrules', textContent: { prefetch: [{ where: { and: [{ not: { href_matches: '/out' } }] } }] } },
    { type: 'text/x-test', src: text, charset: 'utf-8' },
  ],
  style: [{ textContent: 'a{}', media: 'print' }],
  noscript: [{ innerHTML: '<img>' }],
  htmlAttrs: { 'lang': 'en', 'dir': 'rtl', 'xmlns:og': text },
}
plain.meta?.push({ name: 'robots', content: 'noindex' })

export const link: Link = { rel: 'icon', href: text }
export const item: RawInput<'link'> = { ...link, key: 'icon' }
export const flat: MetaFlat = { ogTitle: text, description: null }

const frozen = {
  link: [{ rel: 'preload', as: 'style', href: '/a.css' }],
  meta: [{ name: 'author', content: ['A', 'B'] }],
  bodyAttrs: { class: ['a', 'b'] },
} as const

export const heads: ResolvableHead[] = [
  plain,
  frozen,
  Object.freeze({ meta: Object.freeze([{ name: 'a', content: 'b' }]) }),
  { title: 404, titleTemplate: null },
  { title: { textContent: () => text, tagPriority: 1 }, titleTemplate: title => title ? title.trim() : null },
  { titleTemplate: { textContent: title => `${title?.trim()}`, tagPriority: 'low' } },
  { meta: [{ name: 'a', content: null }, { name: 'a', content: maybe }, { property: 'a', content: new Date() }] },
  { meta: [flag && { name: 'a', content: () => text }, null, undefined, () => ({ charset: 'utf-8' })] },
  { link: () => [{ rel: 'canonical', href: () => maybe }, { rel: () => 'icon', href: text }] },
  { script: ['run()', { src: text, onload: event => event.type, onerror: (event: ErrorEvent) => event.message }] },
  { script: [{ type: 'application/json', textContent: () => ({ a: () => 1 }) }], style: ['a{}'], noscript: ['a'] },
  { htmlAttrs: { class: null, style: null, lang: () => text }, templateParams: () => ({ name: () => text }) },
  { htmlAttrs: { class: { dark: () => flag, online: flag }, style: ['color: red', () => text] } },
  { bodyAttrs: { class: ['a', flag && 'b', { c: flag }], style: { 'backgroundColor': 'red', '--size': 1, 'margin': () => 0 } } },
  { bodyAttrs: { 'draggable': 'true', 'aria-busy': true, 'spellcheck': false, 'data-a': () => 1 } },
  { bodyAttrs: { onresize: event => event.type, onkeydown: event => event.type, onload: 'run()' } },
  { meta: [{ httpEquiv: 'refresh', content: 1 }, { charSet: 'utf-8' }], bodyAttrs: { className: 'a' } },
  { link: [{ rel: 'preload', as: 'font', href: text, crossOrigin: 'anonymous' }] },
  { title: Promise.resolve(text), meta: [{ name: 'a', content: store }] },
  { title: async signal => (await fetch(text, { signal })).text(), link: async () => [{ rel: 'icon', href: text }] },
]

export const inputs: UseHeadInput[] = [plain, () => ({ link: [{ rel: 'icon', href: text }] }), () => flag && { title: text }]

export const seo: UseSeoMetaInput[] = [
  flat,
  { title: () => text, titleTemplate: title => `${title?.trim()}`, description: maybe, ogType: () => 'article' },
  { ogImage: [text, { url: () => text, width: 1200 }], ogImageAlt: null, twitterImage: { url: text } },
  { articlePublishedTime: new Date(), articleTag: () => [text], robots: { index: () => flag, maxSnippet: -1 } },
  { themeColor: [{ content: '#000', media: '(prefers-color-scheme: dark)' }], refresh: { seconds: 1, url: text } },
  { contentSecurityPolicy: { imgSrc: ['https:', 'data:'], upgradeInsecureRequests: true } },
]

export const safe: HeadSafe = {
  title: text,
  meta: [{ name: text, content: () => text }],
  link: [{ rel: text, href: text }],
  script: [{ type: 'application/ld+json', textContent: article }],
  htmlAttrs: { 'lang': text, 'class': { a: flag }, 'data-a': text },
}

// Nuxt's configuration maps the head's type at every depth.
type DeepPartial<T> = T extends object ? { [Key in keyof T]?: DeepPartial<T[Key]> } : T
export const configured: DeepPartial<SerializableHead> = { htmlAttrs: { class: ['a', { b: true }], style: 'color: red' }, script: [{ src: '/a.js' }] }
