import { copy, isObject, type Reader } from '../engine/read'
import { unpackMeta } from '../meta/unpack'
import type { HeadPlugin } from '../types/head'

/** The ordinary input that the object of a `useSeoMeta` call stands for. */
export function expandFlatMeta(value: unknown, reader: Reader): Record<string, unknown> | undefined {
  if (!value) return
  if (!isObject(value)) throw new Error('expected an object such as { description }.')
  const own = copy(value, reader) as Record<string, unknown>
  // An instance of a class is not copied.
  const flat = own === value ? { ...own } : own
  const { title, titleTemplate } = flat
  if (title !== undefined) flat.title = undefined
  if (titleTemplate !== undefined) flat.titleTemplate = undefined
  return { title, titleTemplate, meta: unpackMeta(flat) }
}

/** Turns the flat keys of `useSeoMeta` into metas. `useSeoMeta` adds it by itself. */
export const FlatMetaPlugin: HeadPlugin = { key: 'flatMeta', fields: { _flatMeta: expandFlatMeta } }
