import { nonceKind } from '../engine/nonce'
import { isAttributes, type Tag, textOf } from '../engine/tag'
import { afterLoad, createElement, isBlocking } from './elements'
import { listen } from './listeners'
import { attempt, type Pass, type Slot } from './state'
import { writeTrusted } from './trusted-types'
import { isSame, readValue, type Values } from './values'

/** The nonce of a new element: its own, the head's, or else that of one of the page's elements, if possible of its kind. */
function nonceOf(pass: Pass, tag: Tag): string | undefined {
  const own = tag.props.nonce
  const kind = own !== null && own !== false && nonceKind(tag)
  if (textOf(own) || !kind) return textOf(own)
  const sources = [...pass.nonces, ...pass.document.querySelectorAll<HTMLElement>('[nonce]')].filter(element => element.nonce)
  return pass.head.resolvedOptions.nonce || (sources.find(element => element.localName === kind) ?? sources[0])?.nonce
}

/** Writes what differs between the slot's last values and these, so that what other scripts wrote is left alone. */
export function writeValues(pass: Pass, slot: Slot, values: Values): void {
  const element = slot.element!
  slot.written.forEach((value, name) => {
    if (values.has(name)) return
    const current = readValue(element, name)
    // Of an element that is ours and stays, nothing is the page's own.
    const original = values.size && pass.ours.has(element) ? null : slot.originals.get(name)
    // `<html>` and `<body>` are shared, and a value that another script has put there since is not ours to take back.
    if (original !== undefined && !isSame(current, original) && (!isAttributes(slot.tag) || isSame(current, value))) writeTrusted(pass, slot, name, original)
  })
  values.forEach((value, name) => {
    if ((slot.written.get(name) ?? null) !== value) writeTrusted(pass, slot, name, value)
  })
  slot.written = values
  if (isAttributes(slot.tag)) slot.attributes = [...element.attributes]
}

function writeSlot(pass: Pass, slot: Slot): void {
  const isNew = !slot.element
  const element = slot.element ??= createElement(pass.document, slot.tag.tag)
  if (isNew) {
    const nonce = nonceOf(pass, slot.tag)
    // Only the property is set: an attribute could be read by a selector.
    if (nonce) element.nonce = nonce
    pass.ours.add(element)
    pass.needsOrder = slot.needsPlace = true
  }
  listen(pass, slot)
  try {
    if (slot.wanted !== slot.written) writeValues(pass, slot, slot.wanted!)
  }
  catch (error) {
    // The half-made element is dropped, and whoever waits for it to load is told. The tag's next change tries again.
    slot.element = undefined
    pass.afterPass!.push(() => element.dispatchEvent(new Event('error')))
    throw error
  }
  if (isNew && slot.tag.props.src && (slot.isLoading = isBlocking(element))) afterLoad(element, () => slot.isLoading = false)
}

/** Step 2: writes the attributes and text that changed, and then makes the elements of new tags. */
export function write(pass: Pass): void {
  for (const slot of pass.slots.filter(slot => slot.wanted).sort((a, b) => +!a.element - +!b.element)) {
    attempt(() => writeSlot(pass, slot))
    slot.wanted = undefined
  }
}
