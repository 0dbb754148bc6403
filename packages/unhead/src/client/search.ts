import { relOf } from '../engine/identity'
import { isBlank, isInHead, type Tag } from '../engine/tag'
import { mayDisplace } from '../engine/untrusted'
import { exactAddress, groupAddress, shows, tagOf, urlAddress } from './address'
import { isManaged } from './elements'
import { isHydrating } from './ownership'
import { indexBy, pair } from './pair'
import type { Pass } from './state'
import { asParsed, readValue, TEXT, type Values, valuesOf } from './values'

/** An element that no tag shows on, and the tag that it reads as. */
export interface Found {
  element: HTMLElement
  tag: Tag
  /** The values of the tag that it has been paired with, if it shows them all. */
  shown?: Values
  /** Set for the second reading of a meta that has both a name and a property. */
  attribute?: string
}

/** One search of the document. Each step takes tags out of `open` and elements out of `free`. */
export interface Search {
  pass: Pass
  open: Set<Tag>
  free: Set<Found>
  pairs: Map<Tag, Found>
}

/** Pairs the tags with the elements that show exactly them, for as long as both come in one order, as in served HTML. */
function walkInStep({ pass, open, pairs }: Search, elements: Set<HTMLElement>): void {
  const ahead = elements.values()
  for (const tag of open) {
    if (isBlank(tag) || !isInHead(tag)) continue
    const shown = valuesOf(tag, pass.state.document)
    const count = shown.size - +shown.has(TEXT)
    const isExact = (element: HTMLElement): boolean => {
      if (element.localName !== tag.tag || element.getAttributeNames().length !== count || isManaged(element)) return false
      for (const [name, value] of shown) if (readValue(element, name) !== value) return false
      return true
    }
    let element: HTMLElement | undefined
    while ((element = ahead.next().value) && !isExact(element));
    if (!element) return
    pairs.set(tag, { element, tag, shown })
    open.delete(tag)
    elements.delete(element)
  }
}

/** Starts a search among the children of the head and the body that are not `taken`, and those that we have hidden. */
export function startSearch(pass: Pass, open: Set<Tag>, taken: Set<Element | undefined>): Search {
  const { document, replaced } = pass.state
  const search: Search = { pass, open, free: new Set(), pairs: new Map() }
  const elements = new Set(replaced.keys())
  for (const parent of [document.head, document.body])
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) if (!taken.has(child)) elements.add(child as HTMLElement)
  walkInStep(search, elements)
  // React's come last: where the server printed a tag twice, the other one is ours.
  for (const element of [...elements].sort((a, b) => +isManaged(a) - +isManaged(b))) {
    const tag = tagOf(element)
    if (tag) search.free.add({ element, tag })
  }
  return search
}

function mayTake({ head }: Pass, tag: Tag, found: Found): boolean {
  return !isBlank(tag) && mayDisplace(head, tag, found.tag)
}

/** Whether the element shows all the tag's values, or those whose names match `only`. */
function showsAll({ state }: Pass, tag: Tag, found: Found, only?: RegExp): boolean {
  const values = valuesOf(tag, state.document)
  for (const [name, value] of values) if (only?.test(name) !== false && !shows(found.element, tag, name, value)) return false
  if (!only) found.shown = values
  return true
}

/** Pairs tags with elements of the same identity and values. */
export function findEqual({ pass, open, free, pairs }: Search): void {
  pair(open, free, pairs, tag => asParsed(exactAddress(tag) + (tag.props.content ?? '')), (tag, found) => mayTake(pass, tag, found) && showsAll(pass, tag, found))
  const lists = [...pairs.keys(), ...open].filter(tag => tag.list && !isHydrating(pass, tag))
  if (!pairs.size || !lists.some(tag => open.has(tag) || isHydrating(pass, tag) === false)) return

  // The values of a list win and lose together. Part of the page's own list must not be taken for the server's.
  const listOf = indexBy(lists.map(tag => ({ tag })), tag => tag.list)
  const groupOf = indexBy(free, groupAddress)
  for (const first of lists) {
    if (first.list !== first.identity) continue
    const list = listOf(first)
    if (isHydrating(pass, first) ?? (list.every(({ tag }) => pairs.has(tag)) || !groupOf(first).length)) continue
    for (const { tag } of list) {
      if (pairs.has(tag)) free.add({ ...pairs.get(tag)!, shown: undefined })
      pairs.delete(tag)
      open.add(tag)
    }
  }
}

/** Pairs links, scripts and styles with elements that have gained attributes, or whose code has been minified. */
export function findRewritten({ pass, open, free, pairs }: Search): void {
  pair(open, free, pairs, tag => urlAddress(tag, pass.state.document), (tag, found) => mayTake(pass, tag, found) && (found.tag.key ?? tag.key) === tag.key
    // Two links to one URL may differ on purpose, as preconnects with and without CORS do.
    && (tag.tag !== 'link' || isHydrating(pass, tag) || /stylesheet|preload/.test(relOf(tag.props)))
    // A script that has run must not run again, whatever its other attributes say.
    && showsAll(pass, tag, found, tag.tag === 'script' ? /^(?:data-(?!hid$)|#|(?:id|type)$)/ : /^(?!data-hid$)/))
}
