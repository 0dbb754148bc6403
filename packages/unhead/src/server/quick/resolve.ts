import { collectTags } from '../../engine/collect'
import type { TagWeight } from '../../engine/entry'
import { sortByWeight } from '../../engine/order'
import { finishWinners } from '../../engine/resolve'
import type { Tag } from '../../engine/tag'
import type { AnyHead } from '../../types/head'
import { dedupeOnce } from './dedupe'
import { readOnServer } from './read'
import { rewindRecent } from './recent'

/** With more tags, a `tagWeight` option could make so many rows that a general sort wins. */
const MAX_TAGS = 255

/** A head has few weights, and its tags come in runs of one weight, so a row for each weight beats a general sort. */
function sortInRows(tags: readonly (Tag | undefined)[]): Tag[] {
  const rows: Tag[][] = []
  let row: Tag[] | undefined
  let weight: number | undefined
  for (const tag of tags) {
    if (!tag) continue
    if (tag.weight !== weight) {
      weight = tag.weight
      let place = rows.length
      while (place && rows[place - 1]![0]!.weight > weight) place--
      row = place ? rows[place - 1] : undefined
      if (row?.[0]!.weight !== weight) {
        for (let index = rows.length; index > place; index--) rows[index] = rows[index - 1]!
        rows[place] = row = [tag]
        continue
      }
    }
    row!.push(tag)
  }
  const sorted: Tag[] = []
  for (const row of rows) for (const tag of row) sorted.push(tag)
  return sorted
}

/** The engine's `resolve`, with a server's quicker steps. This is the only way into them and their caches. */
export function resolveOnce(head: AnyHead, tagWeight?: TagWeight): Tag[] {
  rewindRecent()
  const tags = dedupeOnce(collectTags(head, tagWeight, readOnServer))
  return finishWinners(head, tags.length > MAX_TAGS ? sortByWeight(tags) : sortInRows(tags))
}
