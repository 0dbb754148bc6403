import { followRoots } from './lists'
import { settleRivals } from './merge'
import { sortByWeight } from './order'
import type { Tag } from './tag'

/** Where the tags of one identity stand in one round. A head keeps these, since filling a new Map is most of the cost. */
export interface Seat {
  round: object
  /** The index of the first tag, and then of the winner. */
  index: number
  /** The indexes of all, when there are several. */
  rivals: number[] | undefined
}

/** Every tag of every entry, in order. A loser's place is emptied. */
type Field = (Tag | undefined)[]

function settle(tags: Field, seat: Seat): void {
  const indexes = seat.rivals!
  const rivals = indexes.map(index => tags[index]!)
  const winner = settleRivals(rivals)
  // The winner takes the first place that a tag of its weight held, so that what depends on a script or stylesheet
  // still comes after it. A list stays together instead.
  seat.index = indexes[Math.max(rivals.findIndex(tag => tag.weight === winner.weight), 0)]!
  if (winner.list) {
    const own = indexes[rivals.findLastIndex(tag => tag.origin === winner.origin)]!
    if (winner.list !== winner.identity || tags[own + 1]?.list === winner.list) seat.index = own
  }
  for (const index of indexes) tags[index] = undefined
  tags[seat.index] = winner
  seat.rivals = undefined
}

/** The winners among tags given in the order of their entries, sorted by weight. Takes the array over. */
export function dedupe(tags: Field, seats: Map<string, Seat>, isAlone?: (tag: Tag) => boolean): Tag[] {
  const round = {}
  const contested: Seat[] = []
  const followers: number[] = []
  let hasOrphans = false
  function enter({ identity }: Tag, index: number): void {
    const seat = seats.get(identity)
    if (!seat) {
      seats.set(identity, { round, index, rivals: undefined })
    }
    else if (seat.round !== round) {
      seat.round = round
      seat.index = index
    }
    else if (seat.rivals) {
      seat.rivals.push(index)
    }
    else {
      seat.rivals = seat.index < index ? [seat.index, index] : [index, seat.index]
      contested.push(seat)
    }
  }

  if (seats.size > 2 * tags.length + 500) seats.clear()
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index]!
    if (tag.root) hasOrphans = true
    if (tag.list !== undefined && tag.list !== tag.identity) followers.push(index)
    else if (!isAlone?.(tag)) enter(tag, index)
  }
  for (const seat of contested) settle(tags, seat)

  // The later values of a list only take part if its first one has won.
  contested.length = 0
  for (const index of followers) {
    const tag = tags[index]!
    const leader = seats.get(tag.list!)
    if (leader?.round === round && tags[leader.index]?.origin === tag.origin) enter(tag, index)
    else tags[index] = undefined
  }
  for (const seat of contested) settle(tags, seat)

  const winners = sortByWeight(tags)
  return hasOrphans ? followRoots(winners) : winners
}
