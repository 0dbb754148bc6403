import { relOf } from '../engine/identity'
import { isAttributes, isBlank, positionOf, type Tag } from '../engine/tag'
import { isJson } from '../engine/text'
import { isExecutable, isPinned } from './elements'
import { continuesList } from './order'
import { claim } from './ownership'
import { type Hydration, type Matching, pair } from './pair'
import { canRewrite } from './reuse'
import { findRivals, isKeyedMeta } from './rivals'
import { findEqual, findRewritten } from './search'
import { createSlot, type Pass, type Slot } from './state'
import { valuesOf } from './values'

const FOLLOWING = 4

function canKeep(tag: Tag, slot: Slot): boolean {
  if (slot.tag === tag || isAttributes(tag)) return true
  return slot.element ? (slot.element.isConnected || isExecutable(slot.element)) && canRewrite(tag, slot) : isBlank(slot.tag) && isBlank(tag)
}

function identityOf(tag: Tag): string {
  return tag.identity
}

/** The kind of a tag that is known by its URL or text alone. */
function kindOf(tag: Tag): string | false {
  return /link|style|script/.test(tag.tag) && !tag.key && !tag.props.id && tag.tag + relOf(tag.props)
}

/** Pairs the open tags with slots and elements, in rounds from the surest evidence to the weakest. */
function pairInRounds(matching: Matching, unused: Set<Slot>): void {
  const { pass, open, free } = matching
  // The identity of a list's value or a keyed meta does not show in the HTML, so a new entry's may be standing there.
  const looksFirst = (tag: Tag, slot: Slot): unknown =>
    pass.hasNewEntry && tag.origin !== slot.tag.origin && (tag.list || isKeyedMeta(tag)) && matching.isHydrating(tag) !== false
  pair(matching, unused, identityOf, (tag, slot) => !looksFirst(tag, slot) && canKeep(tag, slot))
  if (!open.size) return
  findEqual(matching, unused)
  pair(matching, unused, identityOf, canKeep)
  findRewritten(matching)
  if (free.size) findRivals(matching)
  // Within one entry, a stylesheet whose `href` changed keeps its place, and a script whose data changed does not run again.
  // JSON has no such ties to its entry.
  pair(matching, unused, kindOf, (tag, slot) => pass.ours.has(slot.element!) && (tag.origin === slot.tag.origin || isJson(tag)) && canKeep(tag, slot))
}

/** Gives a tag the slot that it was paired with, or else an empty one. */
function assign({ pass, pairs, isHydrating }: Matching, tag: Tag): Slot {
  const { document } = pass
  const slot = pairs.get(tag) ?? createSlot(tag, isAttributes(tag) ? tag.tag === 'htmlAttrs' ? document.documentElement : document.body : undefined)
  const old = slot.tag
  if (old === tag && pairs.has(tag)) return slot
  slot.tag = tag
  if (isBlank(tag)) return slot
  slot.wanted = valuesOf(tag, document)
  if (!slot.element) return slot
  // The attributes of `<html>` and `<body>` are merged into one tag, which does not tell which entry gave which.
  claim(pass, slot, tag, slot.wanted, isAttributes(tag) ? isHydrating(tag) && undefined : isHydrating(tag))
  if (old.identity && (positionOf(old) !== positionOf(tag) || (old.weight !== tag.weight && !isPinned(slot.element)))) pass.needsOrder = slot.needsPlace = true
  return slot
}

/**
 * Whether the slots that stay have changed places. An element that has just been found may stand where a template or a
 * minifier has put it, since hydration writes nothing. But the order of a list is part of its meaning.
 */
function isReordered(kept: Slot[], slots: Slot[]): boolean {
  let next = 0
  return slots.some((slot, index) => {
    if (slot === kept[next]) next++
    else return continuesList(slot.tag, slots[index - 1]) && slot.element && slots[index - 1]!.element?.compareDocumentPosition(slot.element) !== FOLLOWING
  }) || next < kept.length
}

/**
 * Step 1: gives each tag the slot that it had, else one for an element at its address, else an empty one. Returns the
 * slots that are left over. It changes nothing in the document.
 */
export function match(pass: Pass, tags: Tag[], hydration?: Hydration): Slot[] {
  const { slots } = pass
  // Before the first change and after the last, a tag costs one comparison.
  const most = Math.min(slots.length, tags.length)
  let start = 0
  let tail = 0
  while (start < most && slots[start]!.tag === tags[start]) start++
  while (start + tail < most && slots.at(~tail)!.tag === tags.at(~tail)) tail++
  const before = slots.slice(start, slots.length - tail)
  const changed = tags.slice(start, tags.length - tail)

  const matching: Matching = { pass, open: new Set(changed), pairs: new Map(), free: new Set(), skipped: new Set(), isHydrating: tag => tag.origin.hydrating, ...hydration }
  pairInRounds(matching, new Set(before))
  const after = changed.filter(tag => !matching.skipped.has(tag)).map(tag => assign(matching, tag))

  const used = new Set(after)
  pass.needsOrder ||= isReordered(before.filter(slot => used.has(slot)), after)
  pass.slots = [...slots.slice(0, start), ...after, ...slots.slice(slots.length - tail)]
  return before.filter(slot => !used.has(slot))
}
