import { packDirectives } from '../meta/directives'
import { metaKey } from '../meta/keys'

/** The attribute that names a meta. */
export type MetaKeyType = 'name' | 'property' | 'http-equiv'

/** The attribute that names the meta of a `useSeoMeta` key: `property` for `ogTitle`. */
export function resolveMetaKeyType(key: string): MetaKeyType {
  return metaKey(key).attribute
}

/** The value of that attribute: `og:title` for `ogTitle`. */
export function resolveMetaKeyValue(key: string): string {
  return metaKey(key).name
}

/** An object of directives as the content of a key's meta: `{ maxSnippet: 20 }` for `robots` gives `max-snippet:20`. */
export function resolvePackedMetaObjectValue(value: object, key: string): string {
  return packDirectives(metaKey(key).name, { ...value }) ?? ''
}
