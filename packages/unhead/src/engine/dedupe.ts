import { followRoots } from './lists'
import { settleRivals } from './merge'
import type { Tag } from './tag'

/** Whether the tag wins or loses with the first of its list. */
function isFollower(tag: Tag): boolean {
  return tag.list !== undefined && tag.list !== tag.identity
}

/** Leaves one tag for each identity among those whose `isFollower` is `followers`, and empties the others' places. */
function contest(tags: (Tag | undefined)[], places: Map<string, number>, followers: boolean): void {
  let contests: Map<number, number[]> | undefined
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index]
    if (!tag || isFollower(tag) !== followers) continue
    if (followers && tags[places.get(tag.list!)!]?.origin !== tag.origin) {
      tags[index] = undefined
      continue
    }
    const first = places.get(tag.identity)
    if (first === undefined) places.set(tag.identity, index)
    else if (!contests?.get(first)?.push(index)) (contests ??= new Map()).set(first, [first, index])
  }
  for (const indexes of contests?.values() ?? []) {
    const rivals = indexes.sort((a, b) => a - b).map(index => tags[index]!)
    const winner = settleRivals(rivals)
    const own = rivals.findLastIndex(tag => tag.origin === winner.origin)
    // The winner takes the first place that a tag of its weight held, so that what depends on a script or stylesheet
    // still comes after it. A list stays together instead.
    const inList = winner.list && (followers || tags[indexes[own]! + 1]?.list === winner.list)
    const place = indexes[inList ? own : Math.max(rivals.findIndex(tag => tag.weight === winner.weight), 0)]!
    for (const index of indexes) tags[index] = undefined
    tags[place] = winner
    places.set(winner.identity, place)
  }
}

/** The winners among tags given in the order of their entries, sorted by weight. Takes the array over. */
export function dedupe(tags: (Tag | undefined)[]): Tag[] {
  const places = new Map<string, number>()
  contest(tags, places, false)
  contest(tags, places, true)
  const winners = tags.filter(tag => tag !== undefined).sort((a, b) => a.weight - b.weight)
  return winners.some(tag => tag.root) ? followRoots(winners) : winners
}
