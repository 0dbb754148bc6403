import { dedupe } from './dedupe'
import { sameEnds } from './ends'
import { metaKind } from './metas'
import type { Tag } from './tag'

/** The tags of one entry, and the entry's place among the others. */
interface Team {
  place: number
  members: Contender[]
}

/** Tags that can decide each other's fate, and no other's. */
interface Family {
  name: string
  members: Contender[]
  isTouched: boolean
}

/** A tag of a team, and the winner that holds its place, if one does. */
interface Contender {
  tag: Tag
  team: Team
  index: number
  family: Family
  winner: Tag | undefined
}

/** Takes the tags of each entry, weakest entry first, and gives the winners in order. */
export type Standings = (lists: (readonly Tag[])[]) => Tag[]

/** The place of a team that has left. */
const GONE = -1

function familyName({ tag, props, key, list, identity }: Tag): string {
  const kind = tag === 'meta' && (list || key) ? metaKind(props) : undefined
  return kind?.repeatable ? kind.root ?? kind.name : list ?? identity
}

function byEntry(a: Contender, b: Contender): number {
  return a.team.place - b.team.place || a.index - b.index
}

function byWeight(a: Contender, b: Contender): number {
  return a.winner!.weight - b.winner!.weight || byEntry(a, b)
}

function findPlace(order: Contender[], contender: Contender): number {
  let low = 0
  for (let high = order.length; low < high;) {
    const middle = (low + high) >> 1
    if (byWeight(order[middle]!, contender) < 0) low = middle + 1
    else high = middle
  }
  return low
}

/** Standings that remember their last result, and dedupe only the families that a changed entry has tags in. */
export function createStandings(): Standings {
  const families = new Map<string, Family>()
  const teams: Team[] = []
  let lastLists: (readonly Tag[])[] = []
  let touched: Family[] = []
  let order: Contender[] = []
  let winners: Tag[] = []

  function touch({ family }: Contender): void {
    if (!family.isTouched) touched.push(family)
    family.isTouched = true
  }

  function join(tags: readonly Tag[]): Team {
    const team: Team = { place: 0, members: [] }
    team.members = tags.map((tag, index) => {
      const name = familyName(tag)
      let family = families.get(name)
      if (!family) families.set(name, family = { name, members: [], isTouched: false })
      const contender = { tag, team, index, family, winner: undefined }
      family.members.push(contender)
      touch(contender)
      return contender
    })
    return team
  }

  function leave(team: Team): void {
    team.place = GONE
    team.members.forEach(touch)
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

  /** Exchanges winners in the order: a few one by one, many in one go. */
  function reseat(leaving: Contender[], coming: Contender[]): void {
    if (leaving.length + coming.length > 8) {
      order = order.filter(({ family }) => !family.isTouched).concat(coming).sort(byWeight)
      winners = order.map(({ winner }) => winner!)
      return
    }
    for (const contender of leaving) {
      const place = order.indexOf(contender)
      order.splice(place, 1)
      winners.splice(place, 1)
    }
    for (const contender of coming) {
      const place = findPlace(order, contender)
      order.splice(place, 0, contender)
      winners.splice(place, 0, contender.winner!)
    }
  }

  return (lists) => {
    updateTeams(lists)
    const leaving: Contender[] = []
    const coming: Contender[] = []
    for (const family of touched) {
      for (const contender of family.members) if (contender.winner) leaving.push(contender)
      const members = family.members = family.members.filter(({ team }) => team.place !== GONE)
      const field = members.length > 1 ? dedupe(members.sort(byEntry).map(({ tag }) => tag)) : undefined
      members.forEach((contender, index) => {
        contender.winner = field ? field[index] : contender.tag
        if (contender.winner) coming.push(contender)
      })
      if (!members.length) families.delete(family.name)
    }
    reseat(leaving, coming)
    for (const family of touched) family.isTouched = false
    touched = []
    return winners.slice()
  }
}
