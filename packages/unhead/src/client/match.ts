import { relOf } from '../engine/identity'
import { isAttributes, isBlank, positionOf, type Tag } from '../engine/tag'
import { isJson } from '../engine/text'
import { adopt } from './adopt'
import { isExecutable, isPinned } from './elements'
import { claimElement, claimValues, isHydrating } from './ownership'
import { pair } from './pair'
import { canRewrite } from './reuse'
import { findRivals } from './rivals'
import { findEqual, findRewritten, startSearch } from './search'
import { createSlot, type Pass, type Slot } from './state'

function canKeep(tag: Tag, { tag: old, element, written }: Slot): boolean {
  if (old === tag || isAttributes(tag)) return true
  if (!element) return isBlank(old) && isBlank(tag)
  return (element.isConnected || isExecutable(element)) && canRewrite(element, old, tag, name => name in old.props || written.has(name))
}

/** The kind of a tag that is known by its URL or text alone. */
function kindOf({ tag, key, props }: Tag): string | false {
  return /link|style|script/.test(tag) && !key && !props.id && tag + relOf(props)
}

/** Whether a list's value stands before the one that it should follow. */
function isBefore({ tag, element }: Slot, previous: Slot | undefined): boolean {
  const FOLLOWING = 4
  return !!tag.list && tag.list === previous?.tag.list && !!element && !!previous.element && previous.element.compareDocumentPosition(element) !== FOLLOWING
}

/** Gives a slot its next tag. */
function assign(pass: Pass, slot: Slot, tag: Tag): Slot {
  const old = slot.tag
  slot.tag = tag
  slot.isStale ||= old !== tag
  if (old === tag || !slot.element || isAttributes(tag)) return slot
  // An element that an earlier entry wrote over can turn out to be the server's rendering of a later one.
  if (pass.hasNewEntry && old.origin !== tag.origin) claimElement(pass, slot)
  if (positionOf(old) !== positionOf(tag) || (old.weight !== tag.weight && !isPinned(slot.element))) slot.needsPlace = pass.isRearranged = true
  return slot
}

/** Finds the slots of the tags that differ from those of the last pass. A tag that has to wait gets none. */
function matchChanged(pass: Pass, tags: Tag[]): Slot[] {
  const { document, slots, unused, ours } = pass.state
  const open = new Set(tags)
  const kept = new Map<Tag, Slot>()
  const identityOf = (tag: Tag): string => tag.identity
  // The identity of a list's value or a keyed meta does not show in the HTML, so a new entry's may be standing there.
  const looksFirst = (tag: Tag, slot: Slot): unknown =>
    pass.hasNewEntry && tag.origin !== slot.tag.origin && tag.tag === 'meta' && (tag.list || tag.key) && isHydrating(pass, tag) !== false

  pair(open, unused, kept, identityOf, (tag, slot) => !looksFirst(tag, slot) && canKeep(tag, slot))
  if (!open.size) return tags.map(tag => assign(pass, kept.get(tag)!, tag))

  // The page's own element is free for another tag as soon as its slot is unused.
  const spare = new Map([...unused].filter(({ element }) => !ours.has(element!)).map(slot => [slot.element, slot]))
  const search = startSearch(pass, open, new Set([...slots, ...unused].map(({ element }) => element).filter(element => !spare.has(element))))
  findEqual(search)
  pair(open, unused, kept, identityOf, canKeep)
  for (const found of search.free) if (spare.has(found.element) && !unused.has(spare.get(found.element)!)) search.free.delete(found)
  if (search.free.size) findRewritten(search)
  const skipped = search.free.size ? findRivals(search) : new Set<Tag>()
  for (const tag of [...search.pairs.keys(), ...skipped]) open.delete(tag)
  // Within one entry, a stylesheet whose `href` changed keeps its place, and a script whose data changed does not run again.
  // JSON has no such ties to its entry.
  pair(open, unused, kept, kindOf, (tag, slot) => ours.has(slot.element!) && (tag.origin === slot.tag.origin || isJson(tag)) && canKeep(tag, slot))

  return tags.filter(tag => !skipped.has(tag)).map((tag) => {
    const found = search.pairs.get(tag)
    const slot = found ? spare.get(found.element) : kept.get(tag)
    if (slot) unused.delete(slot)
    if (slot) return assign(pass, slot, tag)
    if (found) return adopt(pass, tag, found)
    return createSlot(tag, isAttributes(tag) ? tag.tag === 'htmlAttrs' ? document.documentElement : document.body : undefined)
  })
}

/**
 * Step 1: gives each tag the slot that it had, else one for an element at its address, else an empty one.
 * It changes nothing in the document. Before the first change and after the last, a tag costs one comparison.
 */
export function match(pass: Pass, tags: Tag[]): void {
  const { slots, unused } = pass.state
  const most = Math.min(slots.length, tags.length)
  let start = 0
  let tail = 0
  while (start < most && slots[start]!.tag === tags[start]) start++
  while (start + tail < most && slots.at(~tail)!.tag === tags.at(~tail)) tail++

  const before = slots.slice(start, slots.length - tail)
  for (const slot of before) unused.add(slot)
  const after = matchChanged(pass, tags.slice(start, tags.length - tail))
  pass.isRearranged ||= after.some((slot, index) => slot !== before[index])
  // The order of a list is part of its meaning.
  pass.state.needsOrder ||= pass.hasAdopted && after.some((slot, index) => isBefore(slot, after[index - 1]))
  pass.state.slots = after.length === before.length && !pass.isRearranged ? slots : [...slots.slice(0, start), ...after, ...slots.slice(slots.length - tail)]
  for (const slot of after)
    if (slot.isStale && isAttributes(slot.tag) && (pass.hydrating !== false || isHydrating(pass, slot.tag) === undefined)) claimValues(pass, slot, slot.tag)
}
