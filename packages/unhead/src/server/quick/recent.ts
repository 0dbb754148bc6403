// A layout's scripts, styles and attributes are the same in each request, and come in the same order. So an item that has
// the very fields of the one in its place in an earlier render gets that one's tag.
import { finishTag } from '../../engine/entry'
import { addField } from '../../engine/normalize'
import { isObject, isPlain } from '../../engine/read'
import type { Tag } from '../../engine/tag'
import type { EntryOptions, Normalizer } from '../../types/engine'
import { isOwn } from '../own'

/** What stood in one place. */
interface Recent {
  kind: string
  /** The item's names and values in turn, or the item itself if it was text. */
  fields: unknown[]
  tag: Tag | undefined
  /** How many renders in a row have had something else here. */
  misses: number
}

const MAX_PLACES = 32
const MAX_LENGTH = 20_000
/** An item that differs in each request is noted only once in so many. */
const RETRY_AFTER = 16

const places: Recent[] = []
let place = 0

/** Starts a render, at the first place. */
export function rewindRecent(): void {
  place = 0
}

function hasFields(item: unknown, fields: unknown[]): boolean {
  if (!isObject(item)) return fields.length === 1 && item === fields[0]
  let index = 0
  for (const name in item) if (name !== fields[index++] || item[name] !== fields[index++] || !isOwn(item, name)) return false
  return index === fields.length
}

function note(recent: Recent, kind: string, item: unknown): void {
  // The tag is made from a copy, since an accessor may not give the same twice.
  const own = isPlain(item) ? { ...item } : item
  const fields = isPlain(own) ? Object.entries(own).flat() : [own]
  const isSimple = (value: unknown): boolean => typeof value === 'boolean' || (typeof value === 'string' && value.length <= MAX_LENGTH)
  if (!fields.length || !fields.every(isSimple)) return
  const state: Normalizer = { path: [], origin: {}, tags: [] }
  const tags: Tag[] = []
  addField(kind, own, state)
  for (const tag of state.tags) finishTag(tag, tags)
  if (tags.length === 1) Object.assign(recent, { kind, fields, tag: tags[0] })
}

/** The finished tag for the next item of a render, if its fields are text that was seen here before. */
export function recentTag(kind: string, item: unknown, origin: EntryOptions): Tag | undefined {
  if (place === MAX_PLACES) return
  const recent = places[place++] ??= { kind: '', fields: [], tag: undefined, misses: 0 }
  if (recent.kind !== kind || !hasFields(item, recent.fields)) {
    if (recent.misses++ % RETRY_AFTER === 0) note(recent, kind, item)
    return
  }
  recent.misses = 0
  const tag = { ...recent.tag! }
  tag.origin = origin
  return tag
}
