import type { Tag } from '../engine/tag'
import { shapeAddress, shows } from './address'
import { isExecutable } from './elements'
import { isHydrating } from './ownership'
import type { Found } from './search'
import { createSlot, type Pass, type Slot } from './state'
import { readValue, TEXT, valuesOf } from './values'

/** A slot for an element of the document. The values that it shows already count as written. */
export function adopt(pass: Pass, tag: Tag, { element, shown }: Found): Slot {
  const { document, ours, title: [ownTitle, ownText] } = pass.state
  const slot = createSlot(tag, element)
  const values = shown ?? valuesOf(tag, document)
  slot.written = shown ?? new Map([...values].filter(([name, value]) => shows(element, tag, name, value) || (name === TEXT && isExecutable(element))))
  const isEqual = slot.written.size === values.size
  pass.hasAdopted = true
  if (isEqual) slot.writtenTag = tag
  // Where the page has no title, one that a script has made is no default.
  if ((isHydrating(pass, tag) ?? isEqual) || (tag.tag === 'title' && (!ownTitle || ours.has(ownTitle)))) ours.add(element)

  // Of several elements with one shape, this may have been another tag's, in another place.
  if (ours.has(element)) slot.needsPlace = !isEqual && !!shapeAddress(tag)
  else for (const name of values.keys()) slot.originals.set(name, element === ownTitle && name === TEXT ? ownText! : readValue(element, name))
  return slot
}
