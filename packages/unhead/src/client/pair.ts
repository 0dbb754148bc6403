import type { Tag } from '../engine/tag'

/** Something that a tag can be paired with: a slot, or an element that was read as a tag. */
interface Candidate {
  tag: Tag
}

/** Gives a tag's address, or `false` if it has none of this kind. */
export type AddressOf = (tag: Tag) => string | false | undefined

/** Returns a function that lists the candidates at an address, in their order. */
export function indexBy<Item extends Candidate>(candidates: Iterable<Item>, addressOf: AddressOf): (tag: Tag) => Item[] {
  const index = new Map<ReturnType<AddressOf>, Item[]>()
  for (const item of candidates) {
    const address = addressOf(item.tag)
    if (address && !index.get(address)?.push(item)) index.set(address, [item])
  }
  return tag => index.get(addressOf(tag)) ?? []
}

/** Hands each open tag the first free candidate at its address that `fits`. Both then leave their sets. */
export function pair<Item extends Candidate>(open: Set<Tag>, free: Set<Item>, pairs: Map<Tag, Item>, addressOf: AddressOf, fits: (tag: Tag, item: Item) => unknown): void {
  if (!open.size || !free.size) return
  const at = indexBy(free, addressOf)
  for (const tag of open) {
    const items = at(tag)
    const place = items.findIndex(item => fits(tag, item))
    if (place < 0) continue
    const [item] = items.splice(place, 1)
    pairs.set(tag, item!)
    open.delete(tag)
    free.delete(item!)
  }
}
