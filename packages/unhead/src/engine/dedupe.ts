import { pickWinner } from './merge'
import type { Tag } from './tag'

/**
 * Takes tags in the order of their entries, and leaves one of each identity. The result has the same length, with gaps
 * where the others were.
 */
export function dedupe(tags: readonly Tag[]): (Tag | undefined)[] {
  const result: (Tag | undefined)[] = tags.map(() => undefined)
  const indexesOf = new Map<string | undefined, number[]>()
  // The values of a list after its first, such as a second image or an image's width.
  const later: number[] = []

  function add(index: number): void {
    const { identity } = result[index] = tags[index]!
    if (!indexesOf.get(identity)?.push(index)) indexesOf.set(identity, [index])
  }

  function keepWinner(indexes: number[]): void {
    if (indexes.length < 2) return
    const candidates = indexes.sort((a, b) => a - b).map(index => result[index]!)
    const winner = pickWinner(candidates)
    const hasMore = winner.list && later.some(index => tags[index]!.list === winner.list && tags[index]!.origin === winner.origin)
    // The winner takes the first place that a tag of its weight held, so that what depends on a script or stylesheet
    // still comes after it. A list stays together instead.
    const chosen = hasMore ? candidates.findLastIndex(tag => tag.origin === winner.origin) : candidates.findIndex(tag => tag.weight === winner.weight)
    const place = indexes[chosen] ?? indexes[0]!
    for (const index of indexes.splice(0, indexes.length, place)) result[index] = index === place ? winner : undefined
  }

  tags.forEach(({ list, identity }, index) => list && list !== identity ? later.push(index) : add(index))
  indexesOf.forEach(keepWinner)
  // The later values of a list only take part if its first one has won.
  for (const index of later) if (indexesOf.get(tags[index]!.list)?.some(first => result[first]!.origin === tags[index]!.origin)) add(index)
  indexesOf.forEach(keepWinner)
  return result
}
