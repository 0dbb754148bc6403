import type { ResolvableHead, SerializableHead } from 'unhead/types'
import { defineLink, defineScript } from 'unhead'

declare const text: string
declare const flag: boolean

const provider = defineLink({ rel: 'openid2.provider', href: '/id', key: 'id' })
export const rel: 'openid2.provider' = provider.rel

export const plain: SerializableHead = {
  link: [
    provider,
    defineLink({ rel: text, href: text }),
    defineLink({ rel: flag ? 'preconnect' : 'dns-prefetch', href: text }),
    defineLink({ rel: 'preload', as: 'font', href: text, crossorigin: '' }),
    defineLink({ rel: 'preload', as: 'image', imagesrcset: text }),
    defineLink({ rel: 'stylesheet', href: text, onload: event => event.type }),
  ],
  script: [
    defineScript({ type: 'x-shader/x-vertex', textContent: text, tagPosition: 'bodyClose' }),
    defineScript({ type: text, src: text }),
    defineScript({ type: flag ? 'module' : 'text/javascript', src: text }),
    defineScript({ type: 'application/ld+json', textContent: { name: ['a'] } }),
    defineScript({ src: text, async: true }),
  ],
}

export const head: ResolvableHead = {
  link: [provider, () => defineLink({ rel: 'EditURI', href: text })],
  script: [defineScript({ type: 'x-template', innerHTML: text })],
}

// @ts-expect-error a known relation keeps its rules
defineLink({ rel: 'preload', href: '/a' })
// @ts-expect-error a custom relation still needs `href`
defineLink({ rel: 'custom' })
// @ts-expect-error attributes keep their types
defineLink({ rel: 'custom', href: '/a', crossorigin: 'yes' })
// @ts-expect-error a known type keeps its rules
defineScript({ type: 'application/ld+json', src: '/a' })
// @ts-expect-error a script needs a source or text
defineScript({ type: 'module' })
