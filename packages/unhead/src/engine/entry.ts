import { exposeTags } from '../compat/views'
import type { Normalizer } from '../types/engine'
import type { AnyHead, HeadEntry, HeadEntryOptions } from '../types/head'
import type { HeadTag } from '../types/tag'
import { rebuildTag } from './attributes'
import { splitDual } from './dual-metas'
import { errorAt, fail } from './errors'
import { identify, metaName } from './identity'
import { linkLists } from './lists'
import { isRepeatable } from './metas'
import { warnOfMistakes } from './mistakes'
import { normalize } from './normalize'
import { weigh } from './order'
import { createTag, isKeyedInHtml, isTitle, type Tag } from './tag'

/** A user's replacement for the order. */
export type TagWeight = (tag: HeadTag) => number

/** A well-formed copy of a tag that user code made or may have changed. */
export function adoptTag(tag: HeadTag, origin: HeadEntryOptions): Tag {
  return rebuildTag({ ...createTag(tag.tag, origin), ...tag as unknown as Partial<Tag>, identity: '' })
}

/** Whether a tag lacks its value. `undefined` has no opinion, so such a tag leaves a weaker one standing. */
function isMissing({ tag, props, key, textContent }: Tag): boolean {
  if (tag === 'meta') return props.content === undefined && props.charset === undefined
  if (tag === 'link') return props.href === undefined && !props.imagesrcset && !key
  return isTitle(tag) && textContent === undefined
}

/** Gives a fresh tag its identity and weight, and adds it to `tags`. It is left out if it lacks its value. */
export function finishTag(fresh: Tag, tags: Tag[], tagWeight?: TagWeight): void {
  if (isMissing(fresh)) return
  for (const tag of splitDual(fresh)) {
    if (tag.key && isKeyedInHtml(tag.tag)) tag.props['data-hid'] = tag.key
    if (tag.tag === 'meta' && isRepeatable(metaName(tag.props))) tag.list ??= ''
    tag.identity = identify(tag)
    tag.weight = weigh(tag)
    if (tagWeight) tag.weight = tagWeight(tag as unknown as HeadTag)
    tags.push(tag)
  }
}

/** Finishes one entry's fresh tags. They never change after this. */
export function finishTags(fresh: Tag[], tagWeight?: TagWeight): Tag[] {
  const tags: Tag[] = []
  for (const tag of fresh) finishTag(tag, tags, tagWeight)
  linkLists(tags)
  return tags
}

/** The finished tags of an input that belongs to no head, and so meets no plugin. */
export function tagsOfInput(input: unknown, origin: HeadEntryOptions): Tag[] {
  const state: Normalizer = { path: [], origin, tags: [] }
  try {
    normalize(input, state)
  }
  catch (cause) {
    throw errorAt(state.path, cause)
  }
  return finishTags(state.tags)
}

/** Normalizes an entry afresh. If that fails on a client, its last good tags stay. */
export function readEntry(head: AnyHead, entry: HeadEntry<unknown>): readonly Tag[] {
  // Nothing tells a server that a getter's value has changed, so each render reads it again.
  entry.stale = head.ssr
  const { propResolvers, unwrap, tagWeight } = head.resolvedOptions
  const { options: origin } = entry
  const state: Normalizer = { path: [], propResolvers, unwrap, origin, tags: [], plugins: head.plugins }
  try {
    normalize(entry.resolved ?? entry.input, state)
  }
  catch (cause) {
    fail(head, errorAt(state.path, cause))
    return entry.tags
  }
  let { tags } = state
  if (head.hooks.listeners['entries:normalize']) {
    const context = { entry: entry as HeadEntry, tags: exposeTags(tags, () => entry.id) }
    head.hooks.callHook('entries:normalize', context)
    tags = context.tags.map(tag => adoptTag(tag, origin))
  }
  // Without the allow-list, nothing untrusted gets through.
  if (origin._safe) tags = tags.filter(tag => head.plugins.get('safe')?.sanitize?.(tag))
  warnOfMistakes?.(head, tags, state)
  return entry.tags = finishTags(tags, tagWeight)
}
