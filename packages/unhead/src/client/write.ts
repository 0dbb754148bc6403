import { nonceKind } from '../engine/nonce'
import { isAttributes, isBlank, textOf } from '../engine/tag'
import { afterLoad, createElement, isBlocking } from './elements'
import { listen } from './listeners'
import { attempt, type Pass, type Slot } from './state'
import { writeTrusted } from './trusted-types'
import { isSame, readValue, type Values, valuesOf } from './values'

/** Sets only the property: an attribute could be read by a selector. */
function giveNonce({ head, state: { nonces } }: Pass, { tag, element }: Slot): void {
  const own = tag.props.nonce
  const kind = own !== null && own !== false && nonceKind(tag)
  const nonce = textOf(own) || (kind && (element!.nonce || head.resolvedOptions.nonce || (nonces.find(source => source.localName === kind) ?? nonces[0])?.nonce))
  if (nonce && nonce !== element!.nonce) element!.nonce = nonce
}

/** Writes what differs between the slot's last values and these, so that what other scripts wrote is left alone. */
export function writeValues(pass: Pass, slot: Slot, values: Values): void {
  const { tag, written, originals } = slot
  const element = slot.element!
  const isRoot = isAttributes(tag)
  const set = (name: string, value: string | null): void => {
    pass.hasWritten = true
    writeTrusted(pass.head, element, tag, name, value)
  }
  for (const [name, value] of written) {
    if (values.has(name)) continue
    const current = readValue(element, name)
    // Of an element that is ours and stays, nothing is the page's own.
    const original = values.size && pass.state.ours.has(element) ? null : originals.has(name) ? originals.get(name)! : value
    // `<html>` and `<body>` are shared, and a value that another script has put there since is not ours to take back.
    if (!isSame(current, original) && (!isRoot || isSame(current, value))) set(name, original)
    originals.delete(name)
  }
  for (const [name, value] of values) {
    // A read costs as much as a write, so it is spared where we know what stands there.
    const current = written.has(name) ? written.get(name)! : slot.needsPlace && !element.parentNode ? null : readValue(element, name)
    if (current === value && written.has(name)) continue
    if (element.parentNode && !originals.has(name)) originals.set(name, current)
    if (!isSame(current, value)) set(name, value)
  }
  slot.written = values
  if (isRoot) slot.attributes = [...element.attributes]
}

function writeSlot(pass: Pass, slot: Slot): void {
  const { document, ours, afterPass } = pass.state
  const isNew = !slot.element
  const element = slot.element ??= createElement(document, slot.tag.tag)
  if (isNew) ours.add(element)
  slot.needsPlace ||= isNew
  listen(pass, slot)
  if (slot.writtenTag === slot.tag) return
  slot.writtenTag = undefined
  giveNonce(pass, slot)
  try {
    writeValues(pass, slot, valuesOf(slot.tag, document))
  }
  catch (error) {
    // The half-made element is dropped, and whoever waits for it to load is told. The tag's next change tries again.
    slot.element = undefined
    afterPass!.push(() => element.dispatchEvent(new Event('error')))
    throw error
  }
  if (isNew && slot.tag.props.src && (slot.isLoading = isBlocking(element))) afterLoad(element, () => slot.isLoading = false)
  pass.isRearranged ||= slot.needsPlace
}

/** Step 2: writes the attributes and text that changed, and then makes the elements of new tags. */
export function write(pass: Pass): void {
  const stale = pass.state.slots.filter(slot => slot.isStale)
  for (const slot of stale.sort((a, b) => +!a.element - +!b.element)) {
    if (!isBlank(slot.tag)) attempt(() => writeSlot(pass, slot))
    slot.isStale = false
  }
}
