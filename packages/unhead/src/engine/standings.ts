import { dedupe } from './dedupe'
import { sameEnds } from './ends'
import type { Tag } from './tag'

/** The tags of one entry, and the entry's place among the others. */
interface Team {
  place: number
  members: Contender[]
}

/** A tag of a team, and the winner that holds its place, if one does. */
interface Contender {
  tag: Tag
  team: Team
  index: number
  family: string
  winner: Tag | undefined
}

/** Takes the tags of each entry, weakest entry first, and gives the winners in order. */
export type Standings = (lists: (readonly Tag[])[]) => Tag[]

/** The start of an identity that all its rivals and followers share: `meta:og:image` for a second image's width. */
const FAMILY = /^meta:[^:\n]*:[^:\n]*|.*/

function byEntry(a: Contender, b: Contender): number {
  return a.team.place - b.team.place || a.index - b.index
}

function findPlace(order: Contender[], contender: Contender): number {
  let low = 0
  for (let high = order.length; low < high;) {
    const middle = (low + high) >> 1
    const other = order[middle]!
    if ((other.winner!.weight - contender.winner!.weight || byEntry(other, contender)) < 0) low = middle + 1
    else high = middle
  }
  return low
}

/** Standings that remember their last result, and dedupe only the families that a changed entry has tags in. */
export function createStandings(): Standings {
  const families = new Map<string, Set<Contender>>()
  const touched = new Set<string>()
  const order: Contender[] = []
  const winners: Tag[] = []
  let lastLists: (readonly Tag[])[] = []
  const teams: Team[] = []

  function unseat(contender: Contender): void {
    if (!contender.winner) return
    const place = order.indexOf(contender)
    order.splice(place, 1)
    winners.splice(place, 1)
  }

  function join(tags: readonly Tag[]): Team {
    const team: Team = { place: 0, members: [] }
    team.members = tags.map((tag, index) => {
      const [family] = FAMILY.exec(tag.identity)!
      const contender = { tag, team, index, family, winner: undefined }
      if (!families.get(family)?.add(contender)) families.set(family, new Set([contender]))
      touched.add(family)
      return contender
    })
    return team
  }

  function leave({ members }: Team): void {
    for (const contender of members) {
      families.get(contender.family)!.delete(contender)
      touched.add(contender.family)
      unseat(contender)
    }
  }

  function updateTeams(lists: (readonly Tag[])[]): void {
    const [start, tail] = sameEnds(lastLists, lists)
    let cursor = start
    const middle = lists.slice(start, lists.length - tail).map((tags) => {
      const found = lastLists.indexOf(tags, cursor)
      if (found < 0 || found >= teams.length - tail) return join(tags)
      while (cursor < found) leave(teams[cursor++]!)
      return teams[cursor++]!
    })
    while (cursor < teams.length - tail) leave(teams[cursor++]!)
    teams.splice(start, cursor - start, ...middle)
    for (let place = start; place < teams.length; place++) teams[place]!.place = place
    lastLists = lists
  }

  return (lists) => {
    updateTeams(lists)
    const field: Contender[] = []
    for (const family of touched) {
      const members = families.get(family)!
      if (!members.size) families.delete(family)
      for (const contender of members) field.push(contender)
    }
    touched.clear()
    dedupe(field.sort(byEntry).map(({ tag }) => tag)).forEach((winner, index) => {
      const contender = field[index]!
      if (winner === contender.winner) return
      unseat(contender)
      contender.winner = winner
      if (!winner) return
      const place = findPlace(order, contender)
      order.splice(place, 0, contender)
      winners.splice(place, 0, winner)
    })
    return winners.slice()
  }
}
