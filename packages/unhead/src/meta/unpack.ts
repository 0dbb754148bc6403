import type { Meta, MetaFlat } from '../types/input'
import type { MetaKey } from './keys'
import type { Fields } from './values'
import { packDirectives } from './directives'
import { metaKey } from './keys'
import { isFields, safeKeys, toContent } from './values'

/** All that the input says about one kind of media, whichever keys say it. */
interface MediaGroup {
  /** Addresses, and objects that have one. */
  items: unknown[]
  /** The values of flat keys such as `ogImageWidth`, by the name of their meta. */
  details: Map<string, unknown>
  /** Whether it was given as an object or a list. */
  isStructured: boolean
}

/** As in `useHead`, `false` removes a meta just as `null` does. */
function read(flat: Fields, key: string): unknown {
  const value = flat[key]
  return value === false ? null : value
}

function addMeta(metas: Meta[], attribute: MetaKey['attribute'], name: string, value: unknown): void {
  const content = toContent(value)
  if (content === undefined) return
  // Literal keys give each kind one object shape, which a computed key would not.
  metas.push(attribute === 'name' ? { name, content } : attribute === 'property' ? { property: name, content } : { 'http-equiv': name, content })
}

function addValue(metas: Meta[], { attribute, name }: MetaKey, value: unknown): void {
  if (!isFields(value)) return addMeta(metas, attribute, name, value)
  if (name !== 'theme-color' && !('content' in value)) return addMeta(metas, attribute, name, packDirectives(name, value))
  const content = toContent(value.content)
  if (content === undefined) return
  const attributes = safeKeys(value).map(key => [key, toContent(value[key])]).filter(([, text]) => text != null)
  metas.push({ ...Object.fromEntries(attributes), [attribute]: name, content })
}

/** Puts the fields of a media object among `details`, the secure address first. */
function readDetails(media: string, fields: Fields, details: Map<string, unknown>): void {
  for (const field of ['secureUrl', ...safeKeys(fields)]) {
    if (field !== 'url' && fields[field] !== undefined)
      details.set(metaKey(media + field.charAt(0).toUpperCase() + field.slice(1)).name, fields[field])
  }
}

function addressOf(item: unknown): ReturnType<typeof toContent> {
  return isFields(item) ? toContent(item.url) || toContent(item.secureUrl) || toContent(item.url) : toContent(item)
}

function gather(group: MediaGroup, media: string, { name, isDetail }: MetaKey, value: unknown): void {
  if (isDetail) {
    group.details.set(name, value)
    return
  }
  group.isStructured ||= typeof value === 'object' && value !== null
  if (Array.isArray(value)) for (const item of value) group.items.push(addressOf(item) ? item : undefined)
  else if (addressOf(value) !== undefined) group.items.push(value)
  else if (isFields(value)) readDetails(media, value, group.details)
}

function addMedia(metas: Meta[], media: string, { items, details }: MediaGroup): void {
  const { attribute, name } = metaKey(media)
  // Details with no address here describe the media of another entry.
  if (!items.length) items.push({})
  let last = items.length - 1
  while (last > 0 && items[last] === undefined) last--
  items.forEach((item, index) => {
    // The details of a skipped item would be read as those of the item before it.
    if (item === undefined) return
    addMeta(metas, attribute, name, addressOf(item))
    const own = new Map<string, unknown>()
    if (isFields(item)) readDetails(media, item, own)
    for (const [detail, value] of details) {
      const chosen: unknown = Array.isArray(value) ? value[index] ?? undefined : index === last ? value : undefined
      if (chosen !== undefined) own.set(detail, chosen)
    }
    for (const [detail, value] of own) addMeta(metas, attribute, detail, value)
  })
}

function gatherMedia(flat: Fields, keys: string[]): Map<string, MediaGroup> {
  const groups = new Map<string, MediaGroup>()
  for (const key of keys) {
    const meta = metaKey(key)
    if (!meta.media) continue
    const group = groups.get(meta.media) ?? { items: [], details: new Map(), isStructured: false }
    groups.set(meta.media, group)
    gather(group, meta.media, meta, read(flat, key))
  }
  return groups
}

/**
 * Turns flat SEO keys with plain values into meta objects, each structured property right after its root.
 *
 * @example
 * unpackMeta({ ogImageWidth: 1200, ogImage: '/a.png' })
 * // [{ property: 'og:image', content: '/a.png' }, { property: 'og:image:width', content: '1200' }]
 */
export function unpackMeta(input: MetaFlat | Fields): Meta[] {
  const flat: unknown = input
  if (!isFields(flat)) {
    if (!flat) return []
    throw new TypeError('[unhead] Flat meta input is not an object. Pass keys and values, such as { description: "…" }.')
  }
  const keys = safeKeys(flat)
  const groups = gatherMedia(flat, keys)
  // Lists and media objects go before single values, as in Unhead, so that a page's HTML stays the same.
  const structured: Meta[] = []
  const single: Meta[] = []
  for (const key of keys) {
    const meta = metaKey(key)
    const value = read(flat, key)
    if (meta.media) {
      const group = groups.get(meta.media)
      if (group) addMedia(group.isStructured ? structured : single, meta.media, group)
      groups.delete(meta.media)
    }
    else if (key === 'charset') {
      if (typeof value === 'string' || value === null) single.push({ charset: value })
    }
    else if (Array.isArray(value)) {
      for (const item of value) if (item || item === 0) addValue(structured, meta, item)
    }
    else {
      addValue(single, meta, value)
    }
  }
  return structured.length ? structured.concat(single) : single
}
