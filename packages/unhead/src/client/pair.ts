import type { Tag } from '../engine/tag'
import type { Pass, Slot } from './state'

/** Gives a tag's address, or `false` if it has none of this kind. A slot's tag comes with its element. */
export type AddressOf = (tag: Tag, element?: Element) => string | false

/** What an adapter's head adds to a match. */
export interface Hydration {
  /** Whether the server rendered the tag too, if that is known. */
  isHydrating: (tag: Tag) => boolean | undefined
  /** Deals with the rivals of hydrating tags, ahead of the others. */
  findServed?: (matching: Matching, rivalsOf: (tag: Tag) => Slot[]) => void
}

/** What the rounds of one match share. Each round takes tags out of `open`. */
export interface Matching extends Hydration {
  pass: Pass
  open: Set<Tag>
  pairs: Map<Tag, Slot>
  /** A slot for each element of the document that no tag shows on. */
  free: Set<Slot>
  /** The tags, and the names of the lists, that this pass must not show. */
  skipped: Set<Tag | string | undefined>
}

/** Returns a function that lists the slots at a tag's address, in their order. */
export function indexBy(slots: Iterable<Slot>, addressOf: AddressOf): (tag: Tag) => Slot[] {
  const index = new Map<string | false, Slot[]>()
  for (const slot of slots) {
    const address = addressOf(slot.tag, slot.element)
    if (address && !index.get(address)?.push(slot)) index.set(address, [slot])
  }
  return tag => index.get(addressOf(tag)) ?? []
}

/** One round: hands each open tag the first of the slots at its address that `fits`. Both then leave their sets. */
export function pair({ open, pairs }: Matching, slots: Set<Slot>, addressOf: AddressOf, fits: (tag: Tag, slot: Slot) => unknown): void {
  if (!open.size || !slots.size) return
  const at = indexBy(slots, addressOf)
  for (const tag of open) {
    const candidates = at(tag)
    const index = candidates.findIndex(slot => fits(tag, slot))
    if (index < 0) continue
    pairs.set(tag, candidates[index]!)
    open.delete(tag)
    slots.delete(candidates.splice(index, 1)[0]!)
  }
}
