import { settleRivals } from './merge'
import type { Tag } from './tag'

/** Tags in the order of their entries. A loser's place is emptied. */
export type Field = (Tag | undefined)[]

/** Puts the winner among rivals in its place, and empties the others. Returns that place. */
function settle(tags: Field, places: number[], followers: number[]): number {
  const rivals = places.map(place => tags[place]!)
  const winner = settleRivals(rivals)
  const isLong = winner.list && followers.some(place => tags[place]?.list === winner.list && tags[place]!.origin === winner.origin)
  // The winner takes the first place that a tag of its weight held, so that what depends on a script or stylesheet
  // still comes after it. A list stays together instead.
  const chosen = isLong ? rivals.findLastIndex(tag => tag.origin === winner.origin) : rivals.findIndex(tag => tag.weight === winner.weight)
  const seat = places[Math.max(chosen, 0)]!
  for (const place of places) tags[place] = undefined
  tags[seat] = winner
  return seat
}

/** Leaves one tag of each identity in the field. `isAlone` may vouch for tags that have no rival and no follower. */
export function dedupe(tags: Field, isAlone?: (place: number) => boolean): Field {
  const seats = new Map<string, number>()
  const followers: number[] = []
  let contests: Map<string, number[]> | undefined
  function enter({ identity }: Tag, place: number): void {
    const seat = seats.get(identity)
    if (seat === undefined) seats.set(identity, place)
    else if (!(contests ??= new Map()).get(identity)?.push(place)) contests.set(identity, seat < place ? [seat, place] : [place, seat])
  }
  function settleAll(): void {
    contests?.forEach((places, identity) => seats.set(identity, settle(tags, places, followers)))
    contests = undefined
  }

  for (let place = 0; place < tags.length; place++) {
    const tag = tags[place]!
    if (tag.list !== undefined && tag.list !== tag.identity) followers.push(place)
    else if (!isAlone?.(place)) enter(tag, place)
  }
  settleAll()
  // The later values of a list only take part if its first one has won.
  for (const place of followers) {
    const tag = tags[place]!
    if (tags[seats.get(tag.list!)!]?.origin === tag.origin) enter(tag, place)
    else tags[place] = undefined
  }
  settleAll()
  return tags
}
