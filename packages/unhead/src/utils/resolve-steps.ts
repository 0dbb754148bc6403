// The steps of resolving, one at a time, for tools that hold tags of their own. A head does not call them.
import { adoptTag } from '../engine/entry'
import { pickWinner } from '../engine/merge'
import { isRepeatable } from '../engine/metas'
import { isBlank, isSet, toPublic } from '../engine/tag'
import { rawText } from '../engine/text'
import { applyTitleTemplate } from '../engine/title'
import type { AnyHead } from '../types/head'
import type { HeadTag } from '../types/tag'
import { ValidHeadTags } from './constants'

/** Tags before deduping, and the winners by identity. */
export interface ResolveTagsContext {
  tagMap: Map<string, HeadTag>
  tags: HeadTag[]
}

/** Code that was written for Unhead gives a tag's hash, identity, weight and position under these names. */
type MarkedTag = HeadTag & { _h?: string, _d?: string, _w?: number, _p?: number }

/** Whether an identity, such as `meta:og:image`, is that of a meta that may have several values. */
export function isMetaArrayDupeKey(identity: string): boolean {
  return /^meta:(?!.*:key:)/.test(identity) && isRepeatable(identity.slice('meta:'.length).toLowerCase())
}

/** A text that equal tags share: the identity if the tag has one, else its text, else its attributes. */
export function hashTag(tag: HeadTag): string {
  const { _h, _d, identity, textContent, innerHTML, props }: MarkedTag = tag
  return _h || _d || identity || textContent || innerHTML || `${tag.tag}:${Object.keys(props).sort().map(name => `${name}:${props[name]}`).join(',')}`
}

function pickPublicWinner(rivals: HeadTag[]): HeadTag {
  const copies = rivals.map(tag => adoptTag(tag, {}))
  const winner = pickWinner(copies)
  const given = rivals[copies.indexOf(winner)]
  if (given) return given
  const [merged] = toPublic([winner])
  return { ...rivals.at(-1)!, props: merged!.props, textContent: merged!.textContent, innerHTML: merged!.innerHTML }
}

/** The number of a tag's entry, which a position holds above its lowest ten bits. */
function entryOf({ _p = 0 }: MarkedTag): number {
  return _p >> 10
}

/**
 * Sorts `tags` by weight and puts the winner of each identity into `tagMap`. `contentKey` names the tags that have no
 * identity. Returns whether the map holds a list, as it does for one entry's values of a repeatable meta.
 */
export function dedupeTags({ tags, tagMap }: ResolveTagsContext, contentKey?: (tag: HeadTag) => string | undefined): boolean {
  const weightOf = (tag: MarkedTag): number => tag._w ?? tag.weight ?? 100
  const keyOf = (tag: MarkedTag): string => tag._d || tag.identity || contentKey?.(tag) || hashTag(tag)
  const byPosition = (a: MarkedTag, b: MarkedTag): number => (a._p ?? 0) - (b._p ?? 0)
  const groups = new Map<string, HeadTag[]>()
  for (const tag of tags.toSorted(byPosition)) {
    const key = keyOf(tag)
    if (!groups.get(key)?.push(tag)) groups.set(key, [tag])
  }
  tags.sort((a, b) => weightOf(a) - weightOf(b) || byPosition(a, b))
  let hasList = false
  for (const key of new Set(tags.map(keyOf))) {
    const rivals = groups.get(key)!
    const winner = pickPublicWinner(rivals)
    const values = isMetaArrayDupeKey(key) ? rivals.filter(tag => entryOf(tag) === entryOf(winner)) : []
    hasList ||= values.length > 1
    tagMap.set(key, values.length > 1 ? Object.assign(values, winner) : winner)
  }
  return hasList
}

/** Applies the template in `tagMap` to its title. With no title, the template itself becomes one. */
export function resolveTitleTemplate({ tagMap }: ResolveTagsContext, head: AnyHead): void {
  const title = tagMap.get('title')
  const template = tagMap.get('titleTemplate')
  if (!template) return
  const tags = (title ? [title, template] : [template]).map(tag => adoptTag(tag, {}))
  const { text } = applyTitleTemplate(head, [...tags], tags)
  if (text === '') tagMap.delete('title')
  else if (text) tagMap.set(title ? 'title' : 'titleTemplate', { ...title ?? template, tag: 'title', textContent: text })
}

function isWorthPrinting(tag: HeadTag): boolean {
  const copy = adoptTag(tag, {})
  if (!ValidHeadTags.has(tag.tag)) return false
  if (tag.tag === 'meta') return !isBlank(copy) || !!copy.props['http-equiv']
  return !!(copy.textContent || copy.innerHTML) || Object.values(copy.props).some(isSet)
}

/** The tags that have something to show, with the text of each script escaped for HTML. */
export function sanitizeTags(tags: HeadTag[]): HeadTag[] {
  return tags.filter(isWorthPrinting).map((tag) => {
    const field = tag.textContent ? 'textContent' : 'innerHTML'
    const text: unknown = tag[field]
    if (tag.tag !== 'script' || !text) return tag
    return { ...tag, [field]: rawText(adoptTag({ ...tag, [field]: typeof text === 'string' ? text : JSON.stringify(text) }, {})) }
  })
}
