import { isExecutable } from './elements'
import { unlisten } from './listeners'
import type { DocumentState, Slot } from './state'

function isLost({ element, attributes }: Slot): boolean {
  if (!element) return false
  // React resets `<html>` by removing every attribute. Setting one again makes a new node, while changing one does not.
  if (attributes?.length && !attributes.some(({ ownerElement }) => ownerElement)) return true
  return !element.isConnected && !isExecutable(element)
}

/** Drops the slots whose elements other code has removed, replaced or reset, so that their tags are matched afresh. */
export function forgetLostElements(state: DocumentState): void {
  const lost = state.slots.filter(isLost)
  // With no framework at work, one missing element was removed on purpose, and returns only when its tag changes.
  if (lost.length < 2 && !lost.some(({ tag, attributes }) => attributes || tag.origin.hydrating !== undefined)) return
  lost.forEach(unlisten)
  state.slots = state.slots.filter(slot => !isLost(slot))
}
