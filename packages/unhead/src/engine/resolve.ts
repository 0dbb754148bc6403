import type { AnyHead } from '../types/head'
import { collectTags } from './collect'
import { dedupe } from './dedupe'
import { joinDuals } from './dual-metas'
import type { TagWeight } from './entry'
import { followRoots } from './lists'
import { sortByWeight } from './order'
import { runTagHooks } from './tag-hooks'
import { isSetting, type Tag } from './tag'
import { applyTitleTemplate } from './title'

/** The last step of resolving: applies the title template and the hooks to the winners, in a list that it may change. */
export function finishWinners(head: AnyHead, winners: Tag[]): Tag[] {
  // One walk finds the few tags that the steps below look for.
  const few: Tag[] = []
  for (const tag of winners) if (tag.root || tag.splitFrom || tag.tag === 'title' || isSetting(tag)) few.push(tag)
  const tags = few.some(tag => tag.root) ? followRoots(winners) : winners
  const shown = runTagHooks(head, tags, applyTitleTemplate(head, tags, few)).filter(tag => !isSetting(tag))
  return few.some(tag => tag.splitFrom) ? joinDuals(shown) : shown
}

/** The tags that a head shows, in order, with the blank ones that hide a document's own. */
export function resolve(head: AnyHead, tagWeight?: TagWeight): Tag[] {
  return finishWinners(head, sortByWeight(dedupe(collectTags(head, tagWeight))))
}
