import type { AnyHead, HeadEntry } from '../types/head'
import type { HeadTag } from '../types/tag'
import { dedupe } from './dedupe'
import { adoptTag, finishTags, tagsOfEntry, type TagWeight } from './entry'
import { errorAt, fail } from './errors'
import { checkTagCount } from './normalize'
import { runStages } from './stages'
import { isSetting, type Tag } from './tag'
import { applyTitleTemplate } from './title'

/** Sorts entries, weakest first. */
export function byRank({ options: a }: HeadEntry<unknown>, { options: b }: HeadEntry<unknown>): number {
  if (a.rank !== b.rank || !a.path || !b.path) return a.rank - b.rank
  let step = 0
  while (step < a.path.length && a.path[step] === b.path[step]) step++
  return (a.path[step] ?? -1) - (b.path[step] ?? -1)
}

/** Every tag of every entry, weakest entry first. */
export function collectTags(head: AnyHead): Tag[] {
  let entries: HeadEntry<unknown>[] = []
  let isSorted = true
  for (const entry of head.entries.values()) {
    if (entries.length && byRank(entries.at(-1)!, entry) > 0) isSorted = false
    entries.push(entry)
  }
  if (!isSorted) entries.sort(byRank)
  let tags: Tag[] = []
  if (head.hooks.listeners['entries:resolve']) {
    const context = { entries: entries as HeadEntry[], tags: [] as HeadTag[] }
    const inputs = new Map(entries.map(entry => [entry, entry.input]))
    head.hooks.callHook('entries:resolve', context)
    entries = context.entries
    for (const entry of entries) entry.stale ||= entry.input !== inputs.get(entry)
    const origin = {}
    tags = finishTags(context.tags.map(tag => adoptTag(tag, origin)), head.resolvedOptions.tagWeight)
  }
  for (const entry of entries) {
    const own = tagsOfEntry(head, entry)
    try {
      checkTagCount(tags.length + own.length)
    }
    catch (cause) {
      fail(head, errorAt([`entry ${entries.indexOf(entry) + 1}`], cause))
      break
    }
    for (const tag of own) tags.push(tag)
  }
  return tags
}

/** The tags that a head shows, in order, with the blank ones that hide a document's own. */
export function resolve(head: AnyHead, tagWeight?: TagWeight): Tag[] {
  let all = collectTags(head)
  if (tagWeight) all = all.map(tag => ({ ...tag, weight: tagWeight(tag as unknown as HeadTag) }))
  const tags = dedupe(all, head.seats, head.shortCuts?.sift(all))
  const staged = runStages(head, tags, applyTitleTemplate(head, tags))
  return staged.some(isSetting) ? staged.filter(tag => !isSetting(tag)) : staged
}
