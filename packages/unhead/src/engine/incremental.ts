import { dedupe } from './dedupe'
import { sortByWeight } from './order'
import type { Tag } from './tag'

/** Takes the tags of all entries, weakest entry first, and gives the winners in order. */
export type Resolver = (tags: Tag[]) => Tag[]

/** The fields that decide whether a tag wins, and where it goes. */
const DECIDING = ['identity', 'weight', 'list', 'origin', 'key', 'tagPriority', 'tagDuplicateStrategy'] as const

/**
 * A resolver that remembers its last result. Most changes only give a tag that is shown another value, such as a new
 * `content`: the new tag then takes the old one's place. Any other change resolves all tags again.
 */
export function createIncrementalResolver(): Resolver {
  let previous: Tag[] = []
  let winners: Tag[] = []
  return (tags) => {
    let swaps = 0
    const isSwapped = tags.length === previous.length && tags.every((tag, index) => {
      const old = previous[index]!
      if (tag === old) return true
      // Each swap searches the winners, so for many it is quicker to start again.
      const place = swaps++ < 30 && DECIDING.every(field => tag[field] === old[field]) ? winners.indexOf(old) : -1
      if (place >= 0) winners[place] = tag
      return place >= 0
    })
    if (!isSwapped) winners = sortByWeight(dedupe(tags))
    previous = tags
    return [...winners]
  }
}
