// Whether what we find in the document is the server's rendering of an entry, which goes with it, or the page's own.
import { isAttributes, type Tag } from '../engine/tag'
import { shows } from './address'
import { isExecutable } from './elements'
import type { Pass, Slot } from './state'
import { isSame, readValue, TEXT, type Values } from './values'

/**
 * Notes what the slot's element has of these values, and takes it for the server's if the tag hydrates or, when in
 * doubt, is equal. The values of `<html>` and `<body>` are owned one by one, and any other element as a whole.
 */
export function claim(pass: Pass, { element, written, originals }: Slot, tag: Tag, values: Values, hydrating: boolean | undefined): void {
  let isEqual = true
  values.forEach((value, name) => {
    if (isAttributes(tag) && !hydrating && written.get(name) === value) return
    let hadValue: boolean | undefined
    if (written.has(name)) {
      // A value that we wrote over can turn out to be the server's rendering of a later entry.
      hadValue = pass.hasNewEntry && isSame(originals.get(name), value)
    }
    else {
      const current = readValue(element!, name)
      hadValue = current === value || shows(element!, tag, name, value) || (name === TEXT && isExecutable(element!))
      written.set(name, hadValue ? value : current)
      originals.set(name, element === pass.title && name === TEXT ? pass.titleText! : current)
    }
    if (isAttributes(tag) && (hydrating ?? hadValue)) originals.set(name, null)
    isEqual &&= !!hadValue
  })
  // Where the page has no title, one that a script has made is no default.
  if (!isAttributes(tag) && ((hydrating ?? isEqual) || (tag.tag === 'title' && (!pass.title || pass.ours.has(pass.title))))) pass.ours.add(element!)
}
