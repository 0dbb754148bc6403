import { withCachedTags } from '../compat/views'
import type { AnyHead, HeadEntry } from '../types/head'
import type { HeadTag } from '../types/tag'
import { adoptTag, finishTags, readEntry, type TagWeight } from './entry'
import { errorAt, fail } from './errors'
import { MAX_TAGS, TOO_MANY_TAGS } from './normalize'
import type { Tag } from './tag'

/** Sorts entries, weakest first. */
export function byRank({ options: a }: HeadEntry<unknown>, { options: b }: HeadEntry<unknown>): number {
  if (a.rank !== b.rank || !a.path || !b.path) return a.rank - b.rank
  let step = 0
  while (step < a.path.length && a.path[step] === b.path[step]) step++
  return (a.path[step] ?? -1) - (b.path[step] ?? -1)
}

/** The tags of all entries, weakest entry first. An entry that has not changed gives the same objects as before. */
export function collectTags(head: AnyHead, tagWeight?: TagWeight, read = readEntry): Tag[] {
  let entries = [...head.entries.values()]
  // They mostly are in order, which this finds out sooner than `sort` does.
  if (entries.some((entry, index) => index && byRank(entries[index - 1]!, entry) > 0)) entries.sort(byRank)
  let all: Tag[] = []
  if (head.hooks.listeners['entries:resolve']) {
    const context = { entries: entries as HeadEntry[], tags: [] as HeadTag[] }
    const inputs = new Map(entries.map(entry => [entry, entry.input]))
    withCachedTags(entries, () => head.hooks.callHook('entries:resolve', context))
    entries = context.entries
    for (const entry of entries) entry.stale ||= entry.input !== inputs.get(entry)
    const origin = {}
    all = finishTags(context.tags.map(tag => adoptTag(tag, origin)), head.resolvedOptions.tagWeight)
  }
  for (const entry of entries) {
    const tags = entry.stale ? read(head, entry) : entry.tags
    if (all.length + tags.length > MAX_TAGS) {
      fail(head, errorAt([`entry ${entries.indexOf(entry) + 1}`], new Error(TOO_MANY_TAGS)))
      break
    }
    for (const tag of tags) all.push(tag)
  }
  all = head.plugins.get('safe')?.dropConflicts?.(all) ?? all
  return tagWeight ? all.map(tag => ({ ...tag, weight: tagWeight(tag as unknown as HeadTag) })) : all
}
