// The rounds of a match that look in the document for an element which shows a tag already.
import { relOf } from '../engine/identity'
import { isAttributes, isBlank, isInHead, type Tag } from '../engine/tag'
import { rawText } from '../engine/text'
import { mayDisplace } from '../engine/untrusted'
import { exactAddress, groupAddress, shows, tagOf, urlAddress } from './address'
import { isManaged, topElements } from './elements'
import { indexBy, type Matching, pair } from './pair'
import { createSlot, type Slot } from './state'
import { asParsed, readValue, TEXT, type Values, valuesOf } from './values'

function showsExactly(element: HTMLElement, values: Values): boolean {
  let isSame = element.getAttributeNames().length === values.size - +values.has(TEXT)
  values.forEach((value, name) => isSame &&= readValue(element, name) === value)
  return isSame
}

/** The short way through served HTML: takes the elements that show exactly the tags, for as long as both come in one order. */
function walkInStep({ pass, open, pairs, isHydrating }: Matching, elements: Set<HTMLElement>): void {
  const ahead = elements.values()
  for (const tag of open) {
    if (isBlank(tag) || !isInHead(tag) || isHydrating(tag) === false) continue
    const values = valuesOf(tag, pass.document)
    let element: HTMLElement | undefined
    while ((element = ahead.next().value) && !(element.localName === tag.tag && showsExactly(element, values) && !isManaged(element)));
    if (!element) return
    pairs.set(tag, { tag, element, wanted: values, written: values, originals: new Map(values) })
    pass.ours.add(element)
    open.delete(tag)
    elements.delete(element)
  }
}

/** Looks at the elements that we have hidden, and the children of the head and the body. What does not line up is `free`. */
function readElements(matching: Matching, unused: Set<Slot>): void {
  const { pass, open, free } = matching
  const taken = new Set(pass.slots.map(slot => slot.element))
  const elements = new Set([...pass.replaced.values()].map(record => record.element).concat(topElements(pass.document)).filter(element => !taken.has(element)))
  walkInStep(matching, elements)
  // The page's own element is free for another tag as soon as its slot is unused.
  for (const slot of unused) if (slot.element && !isAttributes(slot.tag) && !pass.ours.has(slot.element)) free.add(Object.assign(slot, { tag: tagOf(slot.element) }))
  // A page may inline megabytes of data. Of code that is far longer than any tag's, the start tells us enough.
  let maxLength = 0
  for (const tag of open) maxLength = Math.max(maxLength, rawText(tag).length * 2 + 1000)
  // React's come last: where the server printed a tag twice, the other one is ours.
  for (const element of [...elements].sort((a, b) => +isManaged(a) - +isManaged(b))) {
    const tag = tagOf(element, maxLength)
    if (tag) free.add(createSlot(tag, element))
  }
}

/** Whether the tag may have the element, and that shows those of its values whose names match `names`. */
function showsAll({ pass }: Matching, tag: Tag, slot: Slot, names?: RegExp): boolean {
  return !isBlank(tag) && mayDisplace(pass.head, tag, slot.tag)
    && [...valuesOf(tag, pass.document)].every(([name, value]) => names?.test(name) === false || shows(slot.element!, tag, name, value))
}

/** Pairs tags with elements of the same identity and values. */
export function findEqual(matching: Matching, unused: Set<Slot>): void {
  const { pass, open, pairs, free, isHydrating } = matching
  const lists = [...open].filter(tag => tag.list && !isHydrating(tag))
  readElements(matching, unused)
  pair(matching, free, tag => asParsed(exactAddress(tag) + (tag.props.content ?? '')), (tag, slot) => showsAll(matching, tag, slot))

  // The values of a list win and lose together. Part of the page's own list must not be taken for the server's.
  const restOf = indexBy(free, groupAddress)
  const incomplete = new Set(lists.filter(tag => open.has(tag) && restOf(tag)[0]).map(tag => tag.list))
  for (const tag of lists) {
    const slot = pairs.get(tag)
    if (!slot || (isHydrating(tag) ?? !incomplete.has(tag.list))) continue
    if (slot.wanted) pass.ours.delete(slot.element!)
    free.add(slot)
    pairs.delete(tag)
    open.add(tag)
  }
}

/** Pairs links, scripts and styles with elements that have gained attributes, or whose code has been minified. */
export function findRewritten(matching: Matching): void {
  pair(matching, matching.free, tag => urlAddress(tag, matching.pass.document), (tag, slot) => (slot.tag.key ?? tag.key) === tag.key
    // Two links to one URL may differ on purpose, as preconnects with and without CORS do.
    && (tag.tag !== 'link' || matching.isHydrating(tag) || /stylesheet|preload/.test(relOf(tag.props)))
    // A script that has run must not run again, whatever its other attributes say.
    && showsAll(matching, tag, slot, tag.tag === 'script' ? /^(?:data-(?!hid$)|#|(?:id|type)$)/ : /^(?!data-hid$)/))
}
