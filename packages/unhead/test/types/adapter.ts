import type { Box, HeadSafe, ResolvableHead, SerializableHead, UseHeadInput, UseSeoMetaInput } from 'unhead/types'

interface Cell<T> { readonly value: T, readonly isCell: true }
interface CellBox extends Box { container: Cell<this['content']> }
declare function cell<T>(value: T): Cell<T>
declare const core: ResolvableHead

const title = cell('a')

export const inputs: UseHeadInput<CellBox>[] = [
  core,
  cell({ title }),
  { title, titleTemplate: cell('%s!'), templateParams: { name: title } },
  { title: () => title, meta: cell([cell({ name: 'a', content: title })]) },
  { link: [{ rel: 'icon', href: cell<string | undefined>(undefined) }], htmlAttrs: { class: { dark: cell(true) } } },
  // @ts-expect-error a container of the wrong type
  { htmlAttrs: { lang: cell(1) } },
  // @ts-expect-error a preload still needs `as`
  { link: [{ rel: 'preload', href: title }] },
]

export const seo: UseSeoMetaInput<CellBox> = { title, ogImage: [{ url: title, width: cell(1) }] }
export const safe: HeadSafe<CellBox> = { title, meta: [{ name: 'a', content: title }] }

// @ts-expect-error a box does not reach the core's input
export const leaked: ResolvableHead = { title }

interface Extra { link: { weight?: number } }

export const extended: SerializableHead<Extra> = { link: [{ rel: 'icon', href: '/a', weight: 1 }] }
export const both: ResolvableHead<CellBox, Extra> = { link: [{ rel: 'icon', href: title, weight: cell(1) }] }
// @ts-expect-error extra fields stay with their own head type
export const unextended: SerializableHead = { link: [{ rel: 'icon', href: '/a', weight: 1 }] }
