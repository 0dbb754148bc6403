// A rival is an element that stands at a tag's address and says something else.
import { splitDual } from '../engine/dual-metas'
import type { Tag } from '../engine/tag'
import { mayDisplace } from '../engine/untrusted'
import { exactAddress, groupAddress } from './address'
import { indexBy, type Matching } from './pair'
import { canRewrite } from './reuse'
import { createSlot, type Slot } from './state'

/** Whether the tag is a meta that only its key, which is not in the HTML, tells from others of its name. */
export function isKeyedMeta(tag: Tag): boolean {
  return tag.tag === 'meta' && tag.identity.includes(':key:')
}

/** Whether the tag is the first value of a list, and so replaces the page's whole list. */
export function startsList(tag: Tag): boolean {
  return tag.list === tag.identity && !tag.root && !isKeyedMeta(tag)
}

/** Has a tag take over the first of its rivals that `fits`, and replace the others. Where it may not yet, it is skipped. */
export function replaceRivals({ pass, open, pairs, free, skipped, isHydrating }: Matching, tag: Tag, rivals: Slot[], fits: (tag: Tag, slot: Slot) => unknown): void {
  if (!rivals.every(slot => mayDisplace(pass.head, tag, slot.tag))) return void skipped.add(tag)
  const waits = skipped.has(tag.list) || (rivals[0] && [...pass.heads.keys()].some(head => head.defers?.(tag)))
  if (waits) skipped.add(tag).add(tag.list ?? tag)
  for (const slot of rivals) {
    const element = slot.element!
    const node = slot.tag.splitFrom ? element.getAttributeNode('property')! : element
    free.delete(slot)
    if (node === element && isHydrating(tag)) pass.ours.add(element)
    if (node === element && !waits && fits(tag, slot) && open.delete(tag)) pairs.set(tag, slot)
    else pass.replaced.set(node, { ...pass.replaced.get(node), element, by: [tag.identity, exactAddress(slot.tag)], waits })
  }
}

/** Deals with the rivals of each open tag. */
export function findRivals(matching: Matching): void {
  const { open, free } = matching
  // A meta with a name and a property stands at two addresses.
  for (const slot of free) for (const half of splitDual(slot.tag).slice(1)) free.add(createSlot(half, slot.element))
  const [exact, group] = [exactAddress, groupAddress].map(addressOf => indexBy(free, addressOf))
  function rivalsOf(tag: Tag): Slot[] {
    const rivals = splitDual(tag).flatMap(exact!).filter(slot => free.has(slot))
    return rivals[0] && startsList(tag) ? [...new Set([...rivals, ...group!(tag).filter(slot => free.has(slot))])] : rivals
  }
  matching.findServed?.(matching, rivalsOf)
  // The page's own elements keep their places, so they cannot take the order of a list.
  for (const tag of open) if (!isKeyedMeta(tag)) replaceRivals(matching, tag, rivalsOf(tag), (tag, slot) => !tag.list && canRewrite(tag, slot))
}
