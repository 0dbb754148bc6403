// Whether what we find in the document is the server's rendering of an entry, which goes with it, or the page's own.
import type { Tag } from '../engine/tag'
import { shows } from './address'
import type { Pass, Slot } from './state'
import { isSame, readValue, valuesOf } from './values'

/** Whether the server rendered the tag too. Nobody can tell on a head that has no adapter. */
export function isHydrating({ hydrating }: Pass, { origin }: Tag): boolean | undefined {
  return origin.rank === undefined ? hydrating : origin.hydrating
}

/** Takes the slot's element for the server's rendering of its tag, if the tag hydrates or, when in doubt, is equal. */
export function claimElement(pass: Pass, { tag, element, originals }: Slot): void {
  const { ours, document } = pass.state
  const hadValue = ([name, value]: [string, string | null]): boolean =>
    originals.has(name) ? isSame(originals.get(name), value) : shows(element!, tag, name, value)
  if (!ours.has(element!) && (isHydrating(pass, tag) ?? [...valuesOf(tag, document)].every(hadValue))) ours.add(element!)
}

/** The same for `<html>` and `<body>`, whose attributes, classes and style properties are owned one by one. */
export function claimValues({ state, hasNewEntry }: Pass, { element, written, originals }: Slot, tag: Tag, hydrating?: boolean): void {
  for (const [name, value] of valuesOf(tag, state.document)) {
    // A value that we wrote over can turn out to be the server's rendering of a later entry.
    if (!hydrating && written.has(name) && (!hasNewEntry || written.get(name) === value)) continue
    const current = readValue(element!, name)
    if (!hydrating && !isSame(originals.has(name) ? originals.get(name) : current, value)) continue
    originals.set(name, null)
    if (!written.has(name)) written.set(name, current)
  }
}
