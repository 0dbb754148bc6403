import type { Meta, MetaFlat } from '../types/input'
import type { Fields } from './values'
import { flatKey, metaKey } from './keys'
import { isFields, safeKeys } from './values'

const NAMING = ['name', 'property', 'http-equiv', 'httpEquiv']

/** One image, video or audio: its `url`, and its details by their field names. */
type Media = Record<string, unknown>

/** The key that unpacks to `name`. Where camelCase would lose a separator, as in `citation_title`, it is the name. */
function keyOf(name: string): string {
  const spelled = [name, name.toLowerCase()].find(text => metaKey(flatKey(text)).name === text.replace(/^(og:\w+):url$/, '$1'))
  return spelled ? flatKey(spelled) : name.toLowerCase()
}

/** A meta's content, together with the attributes that its key does not imply. */
function valueOf(meta: Fields, key: string, naming: string, content: unknown): unknown {
  const names = safeKeys(meta).filter(name => name !== 'content' && !NAMING.includes(name) && typeof meta[name] === 'string')
  const { attribute, name } = metaKey(key)
  // A name outside the table unpacks to `name`. X reads both attributes, but other crawlers do not.
  if (attribute === 'name' && naming !== 'name' && !name.startsWith('twitter:')) names.push(naming)
  return names.length ? { content, ...Object.fromEntries(names.map(field => [field, meta[field]])) } : content
}

function addMedia(items: Media[], key: string, root: string, content: unknown): void {
  const field = metaKey(key).isDetail ? flatKey(metaKey(key).name.slice(metaKey(root).name.length + 1)) : 'url'
  const last = items.at(-1)
  // Pages often repeat `og:image` as `og:image:url`.
  if (key === `${root}Url` && last?.url === content) return
  if (!last || (field === 'url' && 'url' in last)) items.push({ [field]: content })
  else last[field] = content
}

/** One medium gives flat keys. Several give a list, which keeps each detail with its own address. */
function mediaEntries(root: string, items: Media[]): [string, unknown][] {
  if (items.length > 1) return [[root, items.map(item => Object.keys(item).length > 1 ? item : item.url)]]
  return Object.entries(items[0]!).map(([field, value]) => [field === 'url' ? root : flatKey(`${root}:${field}`), value])
}

function listIn<Item>(lists: Map<string, Item[]>, key: string): Item[] {
  if (!lists.has(key)) lists.set(key, [])
  return lists.get(key)!
}

/**
 * Turns meta objects into flat SEO keys: the reverse of `unpackMeta`.
 *
 * @example
 * packMeta([{ property: 'fb:app_id', content: '1' }]) // { fbAppId: '1' }
 */
export function packMeta(metas: readonly Meta[]): MetaFlat {
  if (!Array.isArray(metas)) throw new TypeError('[unhead] packMeta() got no list. Pass metas, such as [{ name: "description", content: "…" }].')
  const values = new Map<string, unknown[]>()
  const media = new Map<string, Media[]>()
  for (const [index, meta] of (metas as unknown[]).entries()) {
    if (!meta) continue
    if (!isFields(meta)) throw new TypeError(`[unhead] meta[${index}] is not an object. Write { name, content }.`)
    const charset = 'charset' in meta ? meta.charset : meta.charSet
    if (charset !== undefined) values.set('charset', [charset])
    const naming = NAMING.find(name => meta[name] && typeof meta[name] === 'string')
    if (!naming) continue
    const key = keyOf(meta[naming] as string)
    const root = metaKey(key).media
    for (const content of [meta.content].flat()) {
      if (content === undefined) continue
      if (root) addMedia(listIn(media, root), key, root, content)
      else listIn(values, key).push(valueOf(meta, key, naming, content))
    }
  }
  return Object.fromEntries([
    ...[...values].map(([key, list]) => [key, list.length > 1 ? list : list[0]]),
    ...[...media].flatMap(([root, items]) => mediaEntries(root, items)),
  ])
}
