import type { ResolvableHead, UseSeoMetaInput } from 'unhead/types'

declare module 'unhead/types' {
  interface SchemaAugmentations { script: { consent?: 'ads' | 'analytics' } }
  interface TemplateParamsAugmentations { siteName?: string }
  interface HtmlAttributes { amp?: boolean }
  interface LinkBase { importance?: 'high' | 'low' }
  interface MetaFlat { yandexVerification?: string }
  interface ResolvableHead { custom?: string }
}

export const heads: ResolvableHead[] = [
  { script: [{ src: '/a', consent: () => 'ads', tagPosition: 'bodyClose' }] },
  { htmlAttrs: { amp: true }, link: [{ rel: 'icon', href: '/a', importance: 'low' }], custom: 'a' },
  { templateParams: { siteName: () => 'Shop', other: 1 } },
  // @ts-expect-error an added field keeps its type
  { script: [{ src: '/a', consent: 'all' }] },
  // @ts-expect-error and stays with its kind of tag
  { style: [{ textContent: 'a{}', consent: 'ads' }] },
  // @ts-expect-error a declared param keeps its type
  { templateParams: { siteName: 1 } },
]

export const seo: UseSeoMetaInput = { yandexVerification: () => 'a' }
