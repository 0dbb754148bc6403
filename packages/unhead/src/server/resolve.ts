// Gives the same winners as the engine's `dedupe` and `sortByWeight`, sooner. A server resolves each head only once.
import { dedupe } from '../engine/dedupe'
import { sortByWeight } from '../engine/order'
import { isFallback, type Tag } from '../engine/tag'
import { cheapHash, HASH_COUNT } from './cheap-hash'
import { PrecompiledTag } from './precompiled'

/** With more tags, most share a cheap hash by chance, and a count could overflow. */
const MAX_TAGS = 127

/** For each cheap hash, how many tags have it, and the index of the last one. */
const counts = /* @__PURE__ */ new Uint8Array(HASH_COUNT)
const lastIndexes = /* @__PURE__ */ new Uint8Array(HASH_COUNT)
/** For each index, the cheap hash of its tag. */
const hashes = /* @__PURE__ */ new Uint16Array(MAX_TAGS)

/** Whether nothing about a tag can make it merge, or win or lose out of turn. */
function isSimple(tag: Tag): boolean {
  return tag instanceof PrecompiledTag ? !tag.list : (tag.tag === 'meta' || tag.tag === 'title' || tag.tag === 'titleTemplate') && !tag.list && !tag.key && (tag.tagPriority ?? tag.tagDuplicateStrategy) === undefined
}

/** The commonest conflict, such as a page's description with its layout's: the later tag takes the earlier one's place. */
function simplyReplaces(later: Tag, earlier: Tag): boolean {
  return later.identity === earlier.identity && later.weight === earlier.weight && isSimple(later) && isSimple(earlier) && !isFallback(later)
}

/** Dedupes only the tags that share a cheap hash. A Map would hash each whole identity, the slowest step of a request. */
function dedupeLikelyDuplicates(tags: (Tag | undefined)[]): (Tag | undefined)[] {
  const laterValues: number[] = []
  counts.fill(0)
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index]!
    const hash = hashes[index] = tag instanceof PrecompiledTag ? tag.cheapHash() : cheapHash(tag.identity)
    if (counts[hash] && simplyReplaces(tag, tags[lastIndexes[hash]!]!)) {
      tags[lastIndexes[hash]!] = tag
      tags[index] = undefined
      continue
    }
    counts[hash]!++
    lastIndexes[hash] = index
    if (tag.list && tag.list !== tag.identity) laterValues.push(index)
  }
  // The later values of a list depend on its first one, so where either may have a duplicate, both take part.
  for (const index of laterValues) {
    const first = cheapHash(tags[index]!.list!)
    if (counts[first] !== 1 || counts[hashes[index]!]! > 1) counts[first] = counts[hashes[index]!] = 2
  }
  const likely: number[] = []
  for (let index = 0; index < tags.length; index++) if (counts[hashes[index]!]! > 1 && tags[index]) likely.push(index)
  if (likely.length) dedupe(likely.map(index => tags[index]!)).forEach((winner, at) => tags[likely[at]!] = winner)
  return tags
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
