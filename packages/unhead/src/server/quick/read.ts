// Gives the same tags as the engine's `readEntry`, sooner: most items need no normalizing.
import { finishTag, readEntry } from '../../engine/entry'
import { errorAt } from '../../engine/errors'
import { linkLists } from '../../engine/lists'
import { warnOfMistakes } from '../../engine/mistakes'
import { addField, addItem, MAX_TAGS, readFields, TOO_MANY_TAGS } from '../../engine/normalize'
import { isObject, read } from '../../engine/read'
import { isKeyedInHtml, type Tag } from '../../engine/tag'
import type { EntryOptions, Normalizer } from '../../types/engine'
import type { AnyHead, HeadEntry } from '../../types/head'
import type { TagKey } from '../../types/tag'
import { isOwn } from '../own'
import { readFlatMeta } from './flat-meta'
import { precompile } from './precompiled'
import { recentTag } from './recent'

type Fields = Record<string, unknown>

/** Whether an option or a hook could make the entry's tags differ from the usual. */
function isSpecial({ ssr, resolvedOptions, hooks }: AnyHead, options: EntryOptions): unknown {
  return !ssr || options._safe || resolvedOptions.propResolvers || resolvedOptions.tagWeight || hooks.listeners['entries:normalize']
    || (options.tagPriority ?? options.tagPosition ?? options.tagDuplicateStrategy ?? options.processTemplateParams) !== undefined
}

/** Moves the tags that the engine has just made to the finished ones. */
function takeFresh(state: Normalizer, tags: Tag[]): void {
  for (const tag of state.tags) finishTag(tag, tags)
  while (state.tags.pop());
}

/** The finished tag for an item, if there is a quick way to it. */
function quickTag(kind: string, item: unknown, origin: EntryOptions): Tag | undefined {
  try {
    return ((kind === 'meta' || kind === 'link' || kind === 'script') && isObject(item) && precompile(kind, item, origin)) || recentTag(kind, item, origin)
  }
  catch {
    // An accessor threw, or the item is bad. The ordinary path reads it again, and knows the field's name.
  }
}

function addList(kind: TagKey, items: unknown[], state: Normalizer, tags: Tag[]): void {
  for (let index = 0; index < items.length; index++) {
    const tag = quickTag(kind, items[index], state.origin)
    if (tag) {
      tags.push(tag)
    }
    else {
      addItem(kind, items, index, state)
      takeFresh(state, tags)
    }
    if (tags.length > MAX_TAGS) {
      state.path.push(index)
      throw new Error(TOO_MANY_TAGS)
    }
  }
}

function addValue(field: string, value: unknown, state: Normalizer, tags: Tag[]): void {
  if (Array.isArray(value) && (field === 'meta' || isKeyedInHtml(field))) return addList(field as TagKey, value, state, tags)
  const tag = (field === 'htmlAttrs' || field === 'bodyAttrs' || field === 'titleTemplate') && quickTag(field, value, state.origin)
  if (tag) return void tags.push(tag)
  addField(field, value, state)
  takeFresh(state, tags)
}

function readInput(fields: Fields, state: Normalizer): Tag[] {
  const tags: Tag[] = []
  for (const field in fields) {
    if (!isOwn(fields, field)) continue
    state.path.push(field)
    const value = fields[field]
    addValue(field, Array.isArray(value) ? value : read(value, state), state, tags)
    state.path.pop()
  }
  linkLists(tags)
  return tags
}

/** The tags of the input of a `useSeoMeta` call, or nothing for any other. */
function readSeoInput(fields: Fields, state: Normalizer): Tag[] | undefined {
  const expand = isOwn(fields, '_flatMeta') && Object.keys(fields).length === 1 && state.plugins?.get('flatMeta')?.fields?._flatMeta
  if (!expand) return
  state.path.push('_flatMeta')
  return readFlatMeta(fields._flatMeta, state, (flat, origin) => readInput(expand(flat, state) as Fields ?? {}, { path: [], origin, tags: [] }))
}

/** Normalizes an entry for one render. */
export function readOnServer(head: AnyHead, entry: HeadEntry<unknown>): readonly Tag[] {
  if (isSpecial(head, entry.options)) return readEntry(head, entry)
  const state: Normalizer = { path: [], unwrap: head.resolvedOptions.unwrap, origin: entry.options, tags: [], plugins: head.plugins }
  try {
    const fields = readFields(entry.resolved ?? entry.input, state)
    entry.tags = readSeoInput(fields, state) ?? readInput(fields, state)
  }
  catch (cause) {
    throw errorAt(state.path, cause)
  }
  warnOfMistakes?.(head, entry.tags, state)
  return entry.tags
}
