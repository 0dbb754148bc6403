import { dedupe } from '../engine/dedupe'
import { sortByWeight } from '../engine/order'
import { positionOf, type Tag } from '../engine/tag'
import type { AnyHead } from '../types/head'
import { forgetLostElements } from './lost'
import { match } from './match'
import { order } from './order'
import { release } from './release'
import type { Pass } from './state'
import { write } from './write'

/** The first step of the heads that know which of their entries hydrate. */
export const matchers: WeakMap<AnyHead, typeof match> = /* @__PURE__ */ new WeakMap()

/** The tags that the document should show, once the pass's head has these. Heads are merged like entries. */
function mergeHeads(pass: Pass, own: Tag[]): Tag[] {
  const { head, heads, document } = pass
  forgetLostElements(pass)
  if (own.length) heads.set(head, own)
  else heads.delete(head)
  const lists = [...heads.values()]
  const tags = lists[1] ? sortByWeight(dedupe(lists.flat())) : lists[0] ?? []
  if (document.body) return tags
  // A script in the head runs before the parser has reached the body.
  document.addEventListener('DOMContentLoaded', head.changed, { once: true })
  return tags.filter(tag => tag.tag !== 'bodyAttrs' && positionOf(tag) === 'head')
}

/** Makes the document show a head's tags: match, write, release, order. */
export function runPass(pass: Pass, own: Tag[]): void {
  const tags = mergeHeads(pass, own)
  const unused = (matchers.get(pass.head) ?? match)(pass, tags)
  write(pass)
  release(pass, tags, unused)
  if (pass.needsOrder) order(pass)
  pass.needsOrder = false
}

/** A pass that stops before it would write. The next one releases the slots that are left over. */
export function runClaimPass(pass: Pass, own: Tag[]): void {
  const unused = (matchers.get(pass.head) ?? match)(pass, mergeHeads(pass, own))
  pass.slots = [...pass.slots, ...unused]
}
