// Gives the same winners as the engine's `dedupe` and `sortByWeight`, sooner. A server resolves each head only once.
import { dedupe } from '../engine/dedupe'
import { sortByWeight } from '../engine/order'
import type { Tag } from '../engine/tag'
import { cheapHash, HASH_COUNT } from './cheap-hash'
import { PrecompiledTag } from './precompiled'

/** With more tags, most share a cheap hash by chance, and a count could overflow. */
const MAX_TAGS = 127

const counts = /* @__PURE__ */ new Uint8Array(HASH_COUNT)
const hashes = /* @__PURE__ */ new Uint16Array(MAX_TAGS)

/** Dedupes only the tags that share a cheap hash. A Map would hash each whole identity, the slowest step of a request. */
function dedupeLikelyDuplicates(tags: Tag[]): (Tag | undefined)[] {
  counts.fill(0)
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index]!
    counts[hashes[index] = tag instanceof PrecompiledTag ? tag.cheapHash() : cheapHash(tag.identity)]!++
    // The later values of a list depend on its first one, so all of them take part.
    if (tag.list && tag.list !== tag.identity) {
      counts[cheapHash(tag.list)] = 2
      counts[hashes[index]!] = 2
    }
  }
  const likely: Tag[] = []
  for (let index = 0; index < tags.length; index++) if (counts[hashes[index]!]! > 1) likely.push(tags[index]!)
  if (!likely.length) return tags
  const winners = dedupe(likely)
  const result: (Tag | undefined)[] = tags
  for (let index = 0, next = 0; next < winners.length; index++) if (counts[hashes[index]!]! > 1) result[index] = winners[next++]
  return result
}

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

/** The server's resolver. It changes the list that it is given. */
export function resolveOnce(tags: Tag[]): Tag[] {
  return tags.length > MAX_TAGS ? sortByWeight(dedupe(tags)) : sortInRows(dedupeLikelyDuplicates(tags))
}
