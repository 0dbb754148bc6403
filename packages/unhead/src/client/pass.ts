import { dedupe } from '../engine/dedupe'
import { sortByWeight } from '../engine/order'
import { positionOf, type Tag } from '../engine/tag'
import type { HeadEntry } from '../types/head'
import { forgetLostElements } from './lost'
import { match } from './match'
import { order } from './order'
import { claimValues } from './ownership'
import { release } from './release'
import type { Pass } from './state'
import { write } from './write'

/** The tags that the document should show, once the pass's head has these. Heads are merged like entries. */
function mergeHeads({ head, state: { document, heads } }: Pass, own: Tag[]): Tag[] {
  if (own.length) heads.set(head, own)
  else heads.delete(head)
  const lists = [...heads.values()]
  const tags = lists[1] ? sortByWeight(dedupe(lists.flat())) : lists[0] ?? []
  if (document.body) return tags
  // A script in the head runs before the parser has reached the body.
  document.addEventListener('DOMContentLoaded', head.changed, { once: true })
  return tags.filter(tag => tag.tag !== 'bodyAttrs' && positionOf(tag) === 'head')
}

/** Finds the elements of a head's tags and settles who owns them, but writes nothing. Returns the tags of all heads. */
function prepare(pass: Pass, own: Tag[], newEntries: HeadEntry<unknown>[]): Tag[] {
  forgetLostElements(pass)
  const tags = mergeHeads(pass, own)
  match(pass, tags)
  // The attributes of `<html>` and `<body>` are merged into one tag, which does not tell which entry gave which.
  for (const entry of newEntries) {
    for (const tag of entry.options.hydrating ? entry.tags : []) {
      const slot = tag.tag.endsWith('Attrs') && pass.state.slots.find(other => other.tag.tag === tag.tag)
      if (slot) claimValues(pass, slot, tag, slot.isStale = true)
    }
  }
  return tags
}

/** A pass that stops before it would write. */
export function runClaimPass(pass: Pass, own: Tag[], newEntries: HeadEntry<unknown>[]): void {
  prepare(pass, own, newEntries)
  pass.state.needsOrder ||= pass.isRearranged && !pass.hasAdopted
}

/** Makes the document show a head's tags: match, write, release, order. */
export function runPass(pass: Pass, own: Tag[], newEntries: HeadEntry<unknown>[]): void {
  const tags = prepare(pass, own, newEntries)
  write(pass)
  release(pass, tags)
  // Hydration writes nothing, even where a template or a minifier has given the served tags another order.
  if (pass.state.needsOrder || (pass.isRearranged && (pass.hasWritten || !pass.hasAdopted))) order(pass)
  pass.state.needsOrder = false
}
