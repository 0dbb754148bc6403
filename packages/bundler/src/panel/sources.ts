import { isObject, markup, type Markup, type Tag, urlOf } from 'unhead/internal'
import type { HeadEntry, ScriptInstance } from 'unhead/types'
import { listEntries } from './heads'
import { notes } from './notes'

/** Where something comes from: a place such as `src/App.vue:4:1`, or failing that a name. */
export interface Source {
  place?: string
  name?: string
}

/** A patch replaces the input that was noted. */
const places = new WeakMap<HeadEntry<unknown>, string | undefined>()

function findPlace({ options, input, tags: [tag] }: HeadEntry<unknown>): string | undefined {
  if ('source' in options && typeof options.source === 'string') return options.source
  // A `<Head>` is named after its place.
  if (/:\d+:\d+$/.test(options.name ?? '')) return options.name
  const noted = isObject(input) ? notes.inputs.get(input) : undefined
  // `useScript` adds a preload or a preconnect as an entry of its own.
  const href = tag?.tag === 'link' && !options.name && urlOf(tag)
  return noted ?? [...notes.scripts.values()].find(({ script: { src } }) => href && (src === href || src?.startsWith(`${href}/`)))?.place
}

/** The call that made an entry. */
export function sourceOfEntry(entry: HeadEntry<unknown> | undefined): Source | undefined {
  if (!entry) return
  if (!places.get(entry)) places.set(entry, findPlace(entry))
  return { place: places.get(entry), name: entry.options.name ?? `entry ${entry.id}` }
}

/** The call that made a tag, if an entry gave it. */
export function sourceOfTag(tag: Tag | undefined): Source | undefined {
  return tag && sourceOfEntry(listEntries().find(({ options }) => options === tag.origin))
}

/** The last call that asked for a script. */
export function sourceOfScript({ id }: ScriptInstance<object>): Source {
  return { place: notes.scripts.get(id)?.place }
}

/** A button that opens the place in the editor, or else the name. */
export function drawSource({ place, name }: Source = {}): Markup {
  if (!place) return markup`<span class="source">${name}</span>`
  const text = place.replace(/^.*node_modules\/((?:@[^/]+\/)?[^/]+)\/.*\//, '$1/…/').replace(/:\d+$/, '')
  return markup`<button class="source" data-open="${place}" title="Open ${place} in the editor"><bdi>${text}</bdi></button>`
}
