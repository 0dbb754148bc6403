import { isAttributes, isBlank, positionOf, type Tag } from '../engine/tag'
import { isPinned } from './elements'
import { continuesList } from './order'
import { claim } from './ownership'
import type { Hydration, Matching } from './pair'
import { keepsSlot, pairInRounds } from './rounds'
import { createSlot, type Pass, type Slot } from './state'
import { valuesOf } from './values'

const FOLLOWING = 4

/** Gives a tag its slot, or else an empty one, and notes what there will be to write. */
function assign({ pass, isHydrating }: Matching, tag: Tag, paired?: Slot): Slot {
  if (paired?.tag === tag) return paired
  const slot = paired ?? createSlot(tag, isAttributes(tag) ? tag.tag === 'htmlAttrs' ? pass.document.documentElement : pass.document.body : undefined)
  const old = slot.tag
  slot.tag = tag
  if (isBlank(tag)) return slot
  slot.wanted = valuesOf(tag, pass.document)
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
  const matching: Matching = { pass, open: new Set(), pairs: new Map(), free: new Set(), skipped: new Set(), isHydrating: tag => tag.origin.hydrating, ...hydration }
  // From both ends, most tags line up with their slots. Only those in between are looked for.
  const linesUp = (tag: Tag, slot: Slot): unknown => slot.tag === tag || (keepsSlot(matching, tag, slot) && assign(matching, tag, slot))
  const most = Math.min(slots.length, tags.length)
  let start = 0
  let tail = 0
  while (start < most && linesUp(tags[start]!, slots[start]!)) start++
  while (start + tail < most && linesUp(tags.at(~tail)!, slots.at(~tail)!)) tail++
  if (start === slots.length && start === tags.length) return []

  const before = slots.slice(start, slots.length - tail)
  const rest = tags.slice(start, tags.length - tail)
  matching.open = new Set(rest)
  pairInRounds(matching, new Set(before))
  const after = rest.filter(tag => !matching.skipped.has(tag)).map(tag => assign(matching, tag, matching.pairs.get(tag)))

  const used = new Set(after)
  pass.needsOrder ||= isReordered(before.filter(slot => used.has(slot)), after)
  pass.slots = slots.slice(0, start).concat(after, slots.slice(slots.length - tail))
  return before.filter(slot => !used.has(slot))
}
