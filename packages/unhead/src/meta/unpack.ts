import type { Meta, MetaFlat } from '../types/input'
import type { MetaKey } from './keys'
import type { Fields } from './values'
import { isRobots, packDirectives } from './directives'
import { detailName, metaKey } from './keys'
import { isFields, safeKeys, toContent } from './values'

/** The values of a medium's structured properties, by the name of their meta. */
type Details = Map<string, unknown>

/** All that the input says about one kind of media, whichever keys say it. */
interface MediaGroup {
  media: MetaKey
  /** Addresses, and objects that have one. */
  items: unknown[]
  /** From flat keys such as `ogImageWidth`, and from objects without an address. */
  details: Details | undefined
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
function readDetails(media: MetaKey, fields: Fields, details: Details = new Map()): Details {
  if (fields.secureUrl !== undefined) details.set(detailName(media, 'secureUrl'), fields.secureUrl)
  for (const field of safeKeys(fields)) if (field !== 'url' && fields[field] !== undefined) details.set(detailName(media, field), fields[field])
  return details
}

function addressOf(item: unknown): ReturnType<typeof toContent> {
  return isFields(item) ? toContent(item.url) || toContent(item.secureUrl) || toContent(item.url) : toContent(item)
}

function gatherMedia(flat: Fields, keys: MetaKey[], root: string): MediaGroup {
  const media = metaKey(root)
  const group: MediaGroup = { media, items: [], details: undefined, isStructured: false }
  for (const { key, name, isDetail } of keys.filter(other => other.media === root)) {
    const value = read(flat, key)
    group.isStructured ||= !isDetail && typeof value === 'object' && value !== null
    if (isDetail) (group.details ??= new Map()).set(name, value)
    else if (Array.isArray(value)) for (const item of value) group.items.push(addressOf(item) ? item : undefined)
    else if (addressOf(value) !== undefined) group.items.push(value)
    else if (isFields(value)) group.details = readDetails(media, value, group.details)
  }
  return group
}

function addMedia(metas: Meta[], { media, items, details }: MediaGroup): void {
  const { attribute, name } = media
  // Details with no address here describe the media of another entry.
  if (!items.length) items.push({})
  const last = Math.max(items.findLastIndex(item => item !== undefined), 0)
  items.forEach((item, index) => {
    // The details of a skipped item would be read as those of the item before it.
    if (item === undefined) return
    addMeta(metas, attribute, name, addressOf(item))
    let own = isFields(item) ? readDetails(media, item) : undefined
    details?.forEach((value, detail) => {
      const chosen: unknown = Array.isArray(value) ? value[index] ?? undefined : index === last ? value : undefined
      if (chosen !== undefined) (own ??= new Map()).set(detail, chosen)
    })
    own?.forEach((value, detail) => addMeta(metas, attribute, detail, value))
  })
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
  const keys = safeKeys(flat).map(metaKey)
  // Lists and media objects go before single values, as in Unhead, so that a page's HTML stays the same.
  const structured: Meta[] = []
  const single: Meta[] = []
  for (const meta of keys) {
    const { key, media } = meta
    const value = read(flat, key)
    if (media) {
      // The first key of each kind of media speaks for all.
      const group = keys.find(other => other.media === media) === meta && gatherMedia(flat, keys, media)
      if (group) addMedia(group.isStructured ? structured : single, group)
    }
    else if (key === 'charset') {
      if (typeof value === 'string' || value === null) single.push({ charset: value })
    }
    else if (Array.isArray(value)) {
      // Robots rules add up, and a head keeps one meta of the name.
      const items = isRobots(meta.name) ? [value.map(item => isFields(item) ? packDirectives(meta.name, item) : toContent(item)).filter(Boolean).join(', ')] : value
      for (const item of items) if (item || item === 0) addValue(structured, meta, item)
    }
    else {
      addValue(single, meta, value)
    }
  }
  return structured.length ? structured.concat(single) : single
}
