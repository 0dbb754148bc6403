// What the script that applies streamed patches may ask of the heads of its page. It is bundled into that script, and
// costs the bare client no byte.
import { shapeOfJson } from './json-shape'
import { findState, type Slot } from './state'
import { readValue, TEXT, writeValue } from './values'

const STREAMED = /* @__PURE__ */ Symbol.for('unhead.streamed')

/** Notes that an element stands for a tag which the server has sent late. */
export function markStreamed(element: Element): void {
  Object.assign(element, { [STREAMED]: true })
}

/** Whether an element stands for a tag which the server has sent late. */
export function isStreamed(element: Element): boolean {
  return STREAMED in element
}

function slotOf(element: Element): Slot | undefined {
  return findState(element.ownerDocument)?.slots.find(slot => slot.element === element)
}

/** Whether a head shows a tag on the element. */
export function isUsed(element: Element): boolean {
  return !!slotOf(element)
}

function keyOf(element: HTMLElement): string {
  return element.dataset.hid || element.id
}

function dataAddress(element: HTMLElement | undefined): string | false | undefined {
  return element?.matches('script[type*=json]') && (keyOf(element) || `${element.getAttribute('type')} ${shapeOfJson(element.textContent!)}`)
}

/** The element that a head has made for the JSON which a patch is about to add. It may have other values, such as the time. */
export function findClientCopy(element: HTMLElement): HTMLElement | undefined {
  const address = dataAddress(element)
  if (!address) return
  // Without a key, what the head has found in the page or an earlier patch has accounted for is another tag's.
  const isCopy = (slot: Slot): unknown => dataAddress(slot.element) === address && (keyOf(element) || !(slot.originals.has(TEXT) || isStreamed(slot.element!)))
  return findState(element.ownerDocument)?.slots.find(isCopy)?.element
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
