import { insert, isManaged } from './elements'
import { unlisten } from './listeners'
import { attempt, type Pass, type Replaced } from './state'
import { writeValues } from './write'

/** Takes an element, or one attribute of it, out of the document. */
function hide(element: HTMLElement, record: Replaced): void {
  if (record.attribute) {
    record.value ??= element.getAttribute(record.attribute)
    element.removeAttribute(record.attribute)
  }
  else if (!record.placeholder) {
    element.replaceWith(record.placeholder = element.ownerDocument.createTextNode(''))
  }
}

function unhide(element: HTMLElement, { attribute, value, placeholder }: Replaced): void {
  if (value) element.setAttribute(attribute!, value)
  if (placeholder) insert(element, () => placeholder.replaceWith(element))
}

/** Step 3: removes our elements that no tag shows on, restores the page's own, and hides those that a tag replaces. */
export function release(pass: Pass, tags: { identity: string }[]): void {
  const { slots, unused, replaced, ours } = pass.state
  const mayRemove = (element: Element): boolean => ours.has(element) && !isManaged(element)
  pass.hasWritten ||= unused.size > 0
  for (const slot of unused) {
    const { element } = slot
    unlisten(slot)
    if (element) attempt(() => mayRemove(element) ? element.remove() : writeValues(pass, slot, new Map()))
  }
  unused.clear()

  if (!replaced.size) return
  const identities = new Set(tags.map(tag => tag.identity))
  const used = new Set(slots.map(slot => slot.element))
  for (const [element, record] of replaced) {
    if (record.by.some(identity => identities.has(identity)) && (record.attribute || !used.has(element))) {
      if (!record.waits && !isManaged(element)) hide(element, record)
      continue
    }
    replaced.delete(element)
    unhide(element, record)
    if (mayRemove(element) && !record.attribute && !used.has(element)) element.remove()
  }
}
