// Unhead's private members, as published packages read them from a hook. Our own code never reads them.
import { rebuildTag } from '../engine/attributes'
import type { Tag } from '../engine/tag'
import type { AnyHead, HeadEntry } from '../types/head'
import type { HeadTag } from '../types/tag'

/**
 * Prepares tags that are a listener's own to change. nuxt-schema-org looks for a script's `nodes` among its props, and
 * nuxt-seo-utils takes `_p >> 10` for the entry that a tag came from.
 */
export function exposeTags(tags: Tag[], idOf: (tag: Tag) => number | undefined): HeadTag[] {
  return tags.map((tag) => {
    const { nodes, ...view } = tag
    const id = idOf(tag)
    if (nodes) view.props.nodes = nodes as never
    return { ...view, _p: id && id << 10 } as unknown as HeadTag
  })
}

/** Gives an entry `_tags`, which nuxt-seo-utils and nuxt-schema-org read. They are copied only if someone looks. */
function exposeEntry(entry: HeadEntry<unknown>): void {
  Object.defineProperty(entry, '_tags', { configurable: true, get: () => exposeTags(entry.tags.map(rebuildTag), () => entry.id) })
}

/** The copies of the winning tags that a `tags:*` listener gets. It can look at every entry's `_tags` too. */
export function exposeWinners(head: AnyHead, tags: Tag[]): HeadTag[] {
  const ids = new Map<unknown, number>()
  for (const entry of head.entries.values()) {
    ids.set(entry.options, entry.id)
    exposeEntry(entry)
  }
  return exposeTags(tags, tag => ids.get(tag.origin))
}

/** During `entries:resolve`, only an entry that will not be read again has `_tags`. nuxt-schema-org deletes them to have it read. */
export function withCachedTags(entries: HeadEntry<unknown>[], callHook: () => void): void {
  for (const entry of entries) {
    if (entry.stale) delete (entry as { _tags?: unknown })._tags
    else exposeEntry(entry)
  }
  callHook()
  for (const entry of entries) entry.stale ||= !('_tags' in entry)
}
