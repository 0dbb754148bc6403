import { pickWinner } from './merge'
import type { Tag } from './tag'

/**
 * Takes tags in the order of their entries, and leaves one of each identity. The result has the same length, with gaps
 * where the others were.
 */
export function dedupe(tags: readonly Tag[]): (Tag | undefined)[] {
  const result: (Tag | undefined)[] = []
  const winnerIndex = new Map<string, number>()
  const duplicates = new Map<string, number[]>()
  // The values of a list after its first, such as a second image or an image's width.
  const later: number[] = []

  function add(index: number): void {
    const { identity } = result[index] = tags[index]!
    const first = winnerIndex.get(identity)
    if (first === undefined) winnerIndex.set(identity, index)
    else if (!duplicates.get(identity)?.push(index)) duplicates.set(identity, first < index ? [first, index] : [index, first])
  }

  function keepWinner(indexes: number[], identity: string): void {
    const candidates = indexes.map(index => result[index]!)
    const winner = pickWinner(candidates)
    const hasMore = winner.list && later.some(index => tags[index]!.list === winner.list && tags[index]!.origin === winner.origin)
    // The winner takes the first place that a tag of its weight held, so that what depends on a script or stylesheet
    // still comes after it. A list stays together instead.
    const chosen = hasMore ? candidates.findLastIndex(tag => tag.origin === winner.origin) : candidates.findIndex(tag => tag.weight === winner.weight)
    const place = indexes[chosen] ?? indexes[0]!
    for (const index of indexes) result[index] = index === place ? winner : undefined
    winnerIndex.set(identity, place)
    duplicates.delete(identity)
  }

  tags.forEach(({ list, identity }, index) => {
    result.push(undefined)
    if (list && list !== identity) later.push(index)
    else add(index)
  })
  duplicates.forEach(keepWinner)
  // The later values of a list only take part if its first one has won.
  for (const index of later) if (result[winnerIndex.get(tags[index]!.list!)!]?.origin === tags[index]!.origin) add(index)
  duplicates.forEach(keepWinner)
  return result
}
