import { capoTagWeight } from 'unhead/server'
import type { HeadTag as EngineTag, TagKey } from 'unhead/types'
import { dedupeKey, resolveTags } from 'unhead/utils'
import { headOf } from './head'
import { fromEngine, type HeadTag, toEngine } from './tag'

/**
 * One tag's input as `{ tag, props, children }`. A meta whose `content` is a list gives a list.
 * @example
 * normaliseTag('script', { src: '/a.js', async: true }) // { tag: 'script', props: { src: '/a.js', async: '' } }
 */
export function normaliseTag(name: Exclude<TagKey, 'meta'>, input: unknown): HeadTag
export function normaliseTag(name: TagKey, input: unknown): HeadTag | HeadTag[]
export function normaliseTag(name: TagKey, input: unknown): HeadTag | HeadTag[] {
  const head = headOf({ [name]: input })
  let tags: HeadTag[] = []
  head.hooks.hook('entries:normalize', (context: { tags: EngineTag[] }) => {
    tags = context.tags.splice(0).map(tag => fromEngine(tag, ''))
  })
  resolveTags(head)
  if (Array.isArray(input) || Array.isArray(Object(input).content) || tags.length > 1) return tags
  if (!tags[0] && input) throw new TypeError(`[unhead] "${name}" is no tag of a head. Pass a name such as "meta" or "link".`)
  return tags[0] ?? { tag: name, props: {} }
}

/** Compares two tags for `tags.sort(sortTags)`, which gives the order that loads a page fastest. */
export function sortTags(a: HeadTag, b: HeadTag): number {
  return capoTagWeight(toEngine(a)) - capoTagWeight(toEngine(b))
}

/** A tag's identity, such as `meta:description`: tags that share it are duplicates. */
export function tagDedupeKey(tag: HeadTag): string {
  return dedupeKey(toEngine(tag))
}

/** A title put through a template with `%s` or a function; `null` when no title is left. */
export function titleTemplate(template: string | ((title?: string) => string | null | undefined) | null | undefined, title?: string): string | null {
  return resolveTags(headOf({ title, titleTemplate: template }))[0]?.textContent ?? null
}
