import { weigh } from '../engine/order'
import { positionOf, type Tag } from '../engine/tag'
import { tagOf } from './address'
import { childrenOf, insert, isPinned } from './elements'
import { attempt, type Pass, type Slot } from './state'

/** Whether the tag belongs to the same list as that of the slot before it. */
export function continuesList(tag: Tag, previous: Slot | undefined): unknown {
  return tag.list && tag.list === previous?.tag.list
}

/** The node to insert before, in the gap between the slot that was placed last and the next element of ours. */
function findPlace({ tag }: Slot, previous: Slot | undefined, next: Element | undefined, parent: Element): Node | null {
  const position = positionOf(tag)
  if (previous && (position === 'bodyOpen' || continuesList(tag, previous))) return previous.element!.nextSibling
  if (position !== 'head') return next ?? (position === 'bodyOpen' ? parent.firstChild : null)
  // Among the page's own tags, it goes behind the last that is no heavier.
  for (let other = next ? next.previousElementSibling : parent.lastElementChild; other && other !== previous?.element; other = other.previousElementSibling) {
    const found = tagOf(other)
    if (found && weigh(found) <= tag.weight) break
    next = other
  }
  return next ?? null
}

/** Step 4: inserts new elements, and moves ours that are out of order. The page's own stay where they are. */
export function order({ document, slots, ours }: Pass): void {
  let loading: Element | undefined
  for (const position of ['head', 'bodyOpen', 'bodyClose']) {
    const parent = position === 'head' ? document.head : document.body
    const row = slots.filter(({ tag, element }) => ours.has(element!) && positionOf(tag) === position)
    if (!row.length) continue
    const standing = new Set<Element | undefined>(row.filter(slot => !slot.needsPlace).map(slot => slot.element))
    // Our elements that the walk has yet to pass, in the order of the document.
    const ahead = new Set(childrenOf(parent).filter(child => standing.has(child)))

    let previous: Slot | undefined
    for (const slot of row) {
      const element = slot.element!
      const [next, afterNext] = ahead
      // Where one element is in the way, it is the one to move, and not all that follow it.
      if (element === next || (ahead.has(element) && (isPinned(element) || (element === afterNext && !isPinned(next!))))) {
        for (const passed of ahead) if (ahead.delete(passed) && passed === element) break
      }
      else if (slot.needsPlace || (element.parentNode === parent && !isPinned(element))) {
        ahead.delete(element)
        slot.needsPlace = false
        const place = findPlace(slot, previous, next, parent)
        if (place !== element) attempt(() => insert(element, () => parent.insertBefore(element, place), loading))
      }
      // Other code may have moved or removed the element, and a script may have removed itself.
      else continue
      if (element.parentNode === parent) previous = slot
      if (slot.isLoading) loading = element
    }
  }
}
