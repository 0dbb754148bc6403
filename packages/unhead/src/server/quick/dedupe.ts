// Gives the same winners as the engine's `dedupe`, sooner. Its Map hashes each whole identity, which would be the slowest
// step of a request. Here a cheap hash finds the few tags that have a duplicate, and most of those are settled at once.
import { dedupe } from '../../engine/dedupe'
import { pickWinner } from '../../engine/merge'
import type { Tag } from '../../engine/tag'
import { cheapHash, HASH_COUNT } from './cheap-hash'
import { PrecompiledTag } from './precompiled'

/** With more tags, the table would fill up and a count could overflow. */
const MAX_TAGS = 255

/** A hash table of identities. For each bucket: how many tags have its identity, and the index of the last one. */
const counts = /* @__PURE__ */ new Uint8Array(HASH_COUNT)
const lastIndexes = /* @__PURE__ */ new Uint8Array(HASH_COUNT)
/** For each index, the bucket of its tag. */
const buckets = /* @__PURE__ */ new Uint16Array(MAX_TAGS)

/** The bucket that an identity has, or else the one that it would get. */
function findBucket(tags: Tag[], identity: string, hash: number): number {
  while (counts[hash] && tags[lastIndexes[hash]!]!.identity !== identity) hash = (hash + 1) % HASH_COUNT
  return hash
}

/** Fills the table, and returns the indexes of the values of lists after their first. */
function countIdentities(tags: Tag[]): number[] {
  const laterValues: number[] = []
  counts.fill(0)
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index]!
    const bucket = buckets[index] = findBucket(tags, tag.identity, tag instanceof PrecompiledTag ? tag.cheapHash() : cheapHash(tag.identity))
    counts[bucket]!++
    lastIndexes[bucket] = index
    if (tag.list && tag.list !== tag.identity) laterValues.push(index)
  }
  return laterValues
}

/** The engine's `dedupe`. It changes the list that it is given. */
export function dedupeOnce(tags: Tag[]): (Tag | undefined)[] {
  if (tags.length > MAX_TAGS) return dedupe(tags)
  // The later values of a list depend on its first one, so where either has a duplicate, both go to the engine.
  for (const index of countIdentities(tags)) {
    const first = findBucket(tags, tags[index]!.list!, cheapHash(tags[index]!.list!))
    if (counts[first] !== 1 || counts[buckets[index]!] !== 1) counts[buckets[index]!] = MAX_TAGS
    if (counts[first] && counts[buckets[index]!] !== 1) counts[first] = MAX_TAGS
  }

  const result: (Tag | undefined)[] = tags
  const contested: number[] = []
  for (let index = 0; index < tags.length; index++) {
    const bucket = buckets[index]!
    if (counts[bucket] === 1) continue
    const earlier = tags[index]!
    const later = tags[lastIndexes[bucket]!]!
    // The commonest conflict, such as a page's description with its layout's: the winner takes the earlier place.
    if (counts[bucket] === 2 && earlier !== later && earlier.weight === later.weight && !earlier.list && !later.list) {
      result[index] = pickWinner([earlier, later])
      result[lastIndexes[bucket]!] = undefined
      counts[bucket] = 1
    }
    else {
      contested.push(index)
    }
  }
  if (contested.length) dedupe(contested.map(index => tags[index]!)).forEach((winner, at) => result[contested[at]!] = winner)
  return result
}
