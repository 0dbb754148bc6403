import type { HeadSafe, ResolvableHead, SerializableHead, UseHeadInput, UseSeoMetaInput } from 'unhead/types'

export const heads: ResolvableHead[] = [
  // @ts-expect-error an unknown key
  { titel: 'a' },
  // @ts-expect-error a preload needs `as`
  { link: [{ rel: 'preload', href: '/a' }] },
  // @ts-expect-error also behind a getter
  { link: () => [{ rel: 'preload', href: '/a' }] },
  // @ts-expect-error an unknown destination
  { link: [{ rel: 'preload', as: 'picture', href: '/a' }] },
  // @ts-expect-error a font preload needs `crossorigin`
  { link: [{ rel: 'preload', as: 'font', href: '/a' }] },
  // @ts-expect-error an image preload needs a source
  { link: [{ rel: 'preload', as: 'image' }] },
  // @ts-expect-error a mask icon needs a colour
  { link: [{ rel: 'mask-icon', href: '/a' }] },
  // @ts-expect-error a misspelt relation
  { link: [{ rel: 'stylesheets', href: '/a' }] },
  // @ts-expect-error a link needs `href`
  { link: [{ rel: 'canonical' }] },
  // @ts-expect-error a misspelt attribute
  { link: [{ rel: 'icon', href: '/a', size: 'any' }] },
  // @ts-expect-error a meta needs content
  { meta: [{ name: 'description' }] },
  // @ts-expect-error a meta is of one kind
  { meta: [{ name: 'a', property: 'b', content: 'c' }] },
  // @ts-expect-error content is not an object
  { meta: [{ name: 'a', content: { b: 1 } }] },
  // @ts-expect-error a meta stays in the head
  { meta: [{ name: 'a', content: 'b', tagPosition: 'bodyClose' }] },
  // @ts-expect-error a list is required
  { meta: { name: 'a', content: 'b' } },
  // @ts-expect-error a browser ignores the text of a script with `src`
  { script: [{ src: '/a', textContent: 'b' }] },
  // @ts-expect-error two contents
  { script: [{ innerHTML: 'a', textContent: 'b' }] },
  // @ts-expect-error JSON cannot be loaded from `src`
  { script: [{ type: 'application/ld+json', src: '/a' }] },
  // @ts-expect-error a malformed import map
  { script: [{ type: 'importmap', textContent: { imports: 1 } }] },
  // @ts-expect-error a handler is not a number
  { script: [{ src: '/a', onload: 1 }] },
  // @ts-expect-error an unknown priority
  { style: [{ textContent: 'a', tagPriority: 'urgent' }] },
  // @ts-expect-error a base needs `href` or `target`
  { base: {} },
  // @ts-expect-error a getter of the wrong type
  { htmlAttrs: { dir: () => 'up' } },
  // @ts-expect-error a getter of the wrong object
  { htmlAttrs: () => ({ lang: 1 }) },
  // @ts-expect-error a promise of the wrong type
  { htmlAttrs: { lang: Promise.resolve(1) } },
  // @ts-expect-error a template is not a getter
  { titleTemplate: () => () => 'a' },
  // @ts-expect-error a container needs its adapter's box
  { title: { value: 'a' } },
]

export const inputs: UseHeadInput[] = [
  // @ts-expect-error a getter of a wrong head
  () => ({ meta: 'a' }),
]

export const plain: SerializableHead[] = [
  // @ts-expect-error no getters
  { meta: [{ name: 'a', content: () => 'b' }] },
]

export const seo: UseSeoMetaInput[] = [
  // @ts-expect-error a misspelt key
  { ogTitel: 'a' },
  // @ts-expect-error an unknown card
  { twitterCard: 'large' },
  // @ts-expect-error a misspelt field
  { ogImage: { src: '/a' } },
  // @ts-expect-error an unknown rule
  { robots: { maxImagePreview: 'huge' } },
]

export const safe: HeadSafe[] = [
  // @ts-expect-error no script sources
  { script: [{ src: '/a' }] },
  // @ts-expect-error no markup
  { noscript: [{ innerHTML: '<img>' }] },
  // @ts-expect-error no pragmas
  { meta: [{ 'http-equiv': 'refresh', 'content': '0' }] },
  // @ts-expect-error no handlers
  { bodyAttrs: { onload: 'run()' } },
]
