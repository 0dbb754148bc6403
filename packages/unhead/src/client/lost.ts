import { isExecutable } from './elements'
import { unlisten } from './listeners'
import type { Pass, Slot } from './state'

function isLost({ element, attributes }: Slot): boolean {
  // React resets `<html>` by removing every attribute. Setting one again makes a new node, while changing one does not.
  return !!element && (!element.isConnected || (!!attributes?.length && !attributes.some(({ ownerElement }) => ownerElement)))
}

/** Drops the slots whose elements other code has removed, replaced or reset, so that their tags are matched afresh. */
export function forgetLostElements(pass: Pass): void {
  const { head, heads, replaced } = pass
  for (const [node, { element, placeholder }] of replaced) if (node === element && !(placeholder ?? element).isConnected) replaced.delete(node)
  const lost = pass.slots.filter(isLost)
  if (!lost.length) return

  const own = new Set(heads.get(head)?.map(tag => tag.identity))
  // With no framework at work, one missing element was removed on purpose, and returns only when its tag changes.
  const dropped = new Set(lost.filter(({ tag, element, attributes }) =>
    !own.has(tag.identity) || (!isExecutable(element!) && (lost[1] || attributes || tag.origin.hydrating !== undefined))))
  const identities = new Set([...dropped].map(({ tag }) => tag.identity))
  // Another head's tags return with its own next pass. It may be over, as after a unit test that has emptied the document.
  for (const [other, tags] of heads) heads.set(other, tags.filter(tag => !identities.has(tag.identity)))
  dropped.forEach(unlisten)
  pass.slots = pass.slots.filter(slot => !dropped.has(slot))
}
