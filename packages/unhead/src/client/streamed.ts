// What the script that applies streamed patches may ask of the heads of its page. It is bundled into that script, and
// costs the client no byte.
import { findState, type Slot } from './state'
import { readValue, writeValue } from './values'

function slotOf(element: Element): Slot | undefined {
  return findState(element.ownerDocument)?.slots.find(slot => slot.element === element)
}

/** Whether a head shows a tag on the element. */
export function isUsed(element: Element): boolean {
  return !!slotOf(element)
}

/** Removes an element that a patch added, or leaves that to the head that uses it. */
export function takeBackElement(element: HTMLElement): void {
  const state = findState(element.ownerDocument)
  // A head that took it for the page's own must not bring it back.
  state?.ours.add(element)
  if (!isUsed(element)) element.remove()
}

/** Takes back a value that a patch wrote, in favour of what a head says. */
export function takeBackValue(element: HTMLElement, name: string, before: string | null, after: string | null): void {
  const slot = slotOf(element)
  const state = findState(element.ownerDocument)
  let wanted = after === null ? null : before
  if (slot?.written.has(name)) wanted = slot.written.get(name)!
  // A head owns a shorthand property as its longhands.
  else if (name[0] === ';' && [...slot?.written.keys() ?? []].some(other => other.startsWith(`${name}-`))) wanted = after
  if (after !== null && slot?.originals.get(name) === after) {
    // If the shell had the head's value, that was the server's rendering of it.
    slot.originals.set(name, before === wanted ? null : before)
    if (before === wanted && !slot.attributes) state!.ours.add(element)
  }
  if (state?.title === element && state.titleText === after) state.titleText = before!
  if (wanted !== after && readValue(element, name) === after) writeValue(element, name, wanted)
}
