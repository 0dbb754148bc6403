// How tags are paired with the slots of the last pass and the elements of the document.
import { relOf } from '../engine/identity'
import { isAttributes, isBlank, type Tag } from '../engine/tag'
import { isJson } from '../engine/text'
import { isExecutable } from './elements'
import { type Matching, pair } from './pair'
import { canRewrite } from './reuse'
import { findRivals, isKeyedMeta } from './rivals'
import { findEqual, findRewritten } from './search'
import type { Slot } from './state'

function canKeep(tag: Tag, slot: Slot): boolean {
  if (slot.tag === tag || isAttributes(tag)) return true
  return slot.element ? (slot.element.isConnected || isExecutable(slot.element)) && canRewrite(tag, slot) : isBlank(slot.tag) && isBlank(tag)
}

/** Whether a tag takes over a slot with no look at the document. */
export function keepsSlot(matching: Matching, tag: Tag, slot: Slot): boolean {
  // The identity of a list's value or a keyed meta does not show in the HTML, so a new entry's may be standing there.
  const mayBeServed = matching.pass.hasNewEntry && tag.origin !== slot.tag.origin && (tag.list || isKeyedMeta(tag)) && matching.isHydrating(tag) !== false
  return tag.identity === slot.tag.identity && !mayBeServed && canKeep(tag, slot)
}

function identityOf(tag: Tag): string {
  return tag.identity
}

/** The kind of a tag that is known by its URL or text alone. */
function kindOf(tag: Tag): string | false {
  return /link|style|script/.test(tag.tag) && !tag.key && !tag.props.id && tag.tag + relOf(tag.props)
}

/** Pairs the open tags with `unused` slots and with elements, in rounds from the surest evidence to the weakest. */
export function pairInRounds(matching: Matching, unused: Set<Slot>): void {
  pair(matching, unused, identityOf, (tag, slot) => keepsSlot(matching, tag, slot))
  if (!matching.open.size) return
  findEqual(matching, unused)
  pair(matching, unused, identityOf, canKeep)
  findRewritten(matching)
  if (matching.free.size) findRivals(matching)
  // Within one entry, a stylesheet whose `href` changed keeps its place, and a script whose data changed does not run again.
  // JSON has no such ties to its entry.
  pair(matching, unused, kindOf, (tag, slot) => matching.pass.ours.has(slot.element!) && (tag.origin === slot.tag.origin || isJson(tag)) && canKeep(tag, slot))
}
