import { useHead } from 'unhead'
import { createHead } from 'unhead/server'
import { computed, ref } from 'vue'
import { defineHead, generateHtml, generateTags, type Head, packMeta, resolveSeoHead, sortTags, unpackMeta } from 'zhead'
import { headSchema, linkSchema } from 'zhead/validation'
import type { ReactiveHead } from 'zhead/vue'

declare module 'zhead' {
  interface Head { revision?: number }
}

interface Consent { script: { consent?: 'ads' } }

generateHtml(defineHead<Consent>({ script: [{ src: '/a.js', consent: 'ads' }], revision: 1 }))
// @ts-expect-error Only `Consent` has this field.
defineHead({ script: [{ src: '/a.js', consent: 'ads' }] })
// @ts-expect-error A preload needs `as`.
defineHead({ link: [{ rel: 'preload', href: '/a.css' }] })
// @ts-expect-error A plain head has no refs.
defineHead({ title: ref('A') })

export const reactive: ReactiveHead<Consent> = { title: ref('A'), script: [{ src: computed(() => '/a.js'), consent: ref('ads' as const) }] }
// @ts-expect-error The content of a ref is checked.
export const wrong: ReactiveHead = { htmlAttrs: { lang: ref(1) } }

generateTags(resolveSeoHead({ title: 'A', description: 'B' })).sort(sortTags)
export const flat: string | null | undefined = packMeta(defineHead({ meta: unpackMeta({ ogTitle: 'A' }) }).meta!).ogTitle

export const parsed: Head = { ...headSchema.parse({}), link: [linkSchema.parse({})] }
useHead(createHead(), parsed)
// @ts-expect-error What a schema gives has a real type.
export const title: number = headSchema.parse({}).title
