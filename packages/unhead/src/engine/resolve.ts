import type { AnyHead } from '../types/head'
import { collectTags } from './collect'
import { dedupe } from './dedupe'
import type { TagWeight } from './entry'
import { followRoots } from './lists'
import { sortByWeight } from './order'
import { sift } from './sift'
import { runStages } from './stages'
import type { Standings } from './standings'
import { isSetting, type Tag } from './tag'
import { applyTitleTemplate } from './title'

/** Standings for a head that is rendered once, which has nothing to gain from remembering. */
export function rankOnce(lists: (readonly Tag[])[]): Tag[] {
  const field: Tag[] = []
  for (const tags of lists) for (const tag of tags) field.push(tag)
  return sortByWeight(dedupe(field, sift(field)))
}

/** Resolves a head through the given standings. */
export function resolveWith(head: AnyHead, standings: Standings, tagWeight?: TagWeight): Tag[] {
  const winners = standings(collectTags(head, tagWeight))
  // One walk finds the few tags that the steps below look for.
  const few: Tag[] = []
  for (const tag of winners) if (tag.root || tag.tag === 'title' || isSetting(tag)) few.push(tag)
  const tags = followRoots(winners, few.filter(tag => tag.root))
  const title = applyTitleTemplate(head, tags, few)
  const staged = runStages(head, tags, title)
  return staged || few.some(isSetting) ? (staged ?? tags).filter(tag => !isSetting(tag)) : tags
}

/** The tags that a head shows, in order, with the blank ones that hide a document's own. */
export function resolve(head: AnyHead, tagWeight?: TagWeight): Tag[] {
  return resolveWith(head, rankOnce, tagWeight)
}
