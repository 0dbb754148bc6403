import type { Tag } from '../engine/tag'
import { insert, isManaged } from './elements'
import { unlisten } from './listeners'
import { attempt, type Pass, type Slot } from './state'
import { writeValues } from './write'

/** Step 3: removes our elements that no tag shows on, restores the page's own, and hides those that a tag replaces. */
export function release(pass: Pass, tags: Tag[], unused: Slot[]): void {
  const mayRemove = (element: Element): boolean => pass.ours.has(element) && !isManaged(element)
  for (const slot of unused) {
    const { element } = slot
    unlisten(slot)
    if (element) attempt(() => mayRemove(element) ? element.remove() : writeValues(pass, slot, new Map()))
  }

  if (!pass.replaced.size) return
  const identities = new Set(tags.map(tag => tag.identity))
  const used = new Set<Node | undefined>(pass.slots.map(slot => slot.element))
  for (const [node, record] of pass.replaced) {
    const { element, placeholder } = record
    if (record.by.some(identity => identities.has(identity)) && !used.has(node)) {
      if (record.waits || isManaged(element)) continue
      if (node !== element) element.removeAttribute('property')
      else if (!placeholder) element.replaceWith(record.placeholder = pass.document.createTextNode(''))
      continue
    }
    pass.replaced.delete(node)
    pass.needsOrder = true
    if (placeholder) insert(element, () => placeholder.replaceWith(element))
    if (node !== element) element.setAttributeNode(node as Attr)
    else if (mayRemove(element) && !used.has(element)) element.remove()
  }
}
