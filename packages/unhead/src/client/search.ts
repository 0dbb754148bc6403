import { relOf } from '../engine/identity'
import { metaKind } from '../engine/metas'
import { isBlank, type Tag } from '../engine/tag'
import { mayDisplace } from '../engine/untrusted'
import { exactAddress, shapeAddress, shows, tagOf, urlAddress } from './address'
import { isExecutable, isManaged } from './elements'
import { isHydrating } from './ownership'
import { type AddressOf, indexBy, pair } from './pair'
import { canRewrite } from './reuse'
import type { Pass } from './state'
import { asParsed, valuesOf } from './values'

/** An element that no tag shows on, and the tag that it reads as. */
export interface Found {
  element: HTMLElement
  tag: Tag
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

/** An image, say, and its properties. */
const groupAddress: AddressOf = ({ tag, props }) => tag === 'meta' && (metaKind(props).root ?? metaKind(props).name)

/** Starts a search among the children of the head and the body that are not `taken`, and those that we have hidden. */
export function startSearch(pass: Pass, open: Set<Tag>, taken: Set<Element | undefined>): Search {
  const { document, replaced } = pass.state
  const elements = new Set(replaced.keys())
  for (const parent of [document.head, document.body])
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) if (!taken.has(child)) elements.add(child as HTMLElement)
  const own: Found[] = []
  const managed: Found[] = []
  for (const element of elements) {
    const tag = tagOf(element)
    // React's come last: where the server printed a tag twice, the other one is ours.
    if (tag) (isManaged(element) ? managed : own).push({ element, tag })
  }
  return { pass, open, free: new Set([...own, ...managed]), pairs: new Map() }
}

function mayTake({ head }: Pass, tag: Tag, found: Found): boolean {
  return !isBlank(tag) && mayDisplace(head, tag, found.tag)
}

function showsAll({ state }: Pass, tag: Tag, { element }: Found, only = /^/): boolean {
  for (const [name, value] of valuesOf(tag, state.document)) if (only.test(name) && !shows(element, tag, name, value)) return false
  return true
}

/** Pairs tags with elements of the same identity and values. */
export function findEqual({ pass, open, free, pairs }: Search): void {
  const all = [...free]
  const lists = [...open].filter(tag => tag.list && !isHydrating(pass, tag))
  pair(open, free, pairs, tag => asParsed(exactAddress(tag) + (tag.props.content ?? '')), (tag, found) => mayTake(pass, tag, found) && showsAll(pass, tag, found))
  if (!lists.length) return

  // The values of a list win and lose together. Part of the page's own list must not be taken for the server's.
  const listOf = indexBy(lists.map(tag => ({ tag })), tag => tag.list)
  const groupOf = indexBy(all, groupAddress)
  for (const first of lists) {
    if (first.list !== first.identity) continue
    const list = listOf(first)
    if (isHydrating(pass, first) ?? (list.every(({ tag }) => pairs.has(tag)) || !groupOf(first).some(found => free.has(found)))) continue
    for (const { tag } of list) {
      if (pairs.has(tag)) free.add(pairs.get(tag)!)
      pairs.delete(tag)
      open.add(tag)
    }
  }
}

/** Pairs links, scripts and styles with elements that have gained attributes, or whose code has been minified. */
export function findRewritten({ pass, open, free, pairs }: Search): void {
  pair(open, free, pairs, urlAddress, (tag, found) => mayTake(pass, tag, found) && (found.tag.key ?? tag.key) === tag.key
    // Two links to one URL may differ on purpose, as preconnects with and without CORS do.
    && (tag.tag !== 'link' || isHydrating(pass, tag) || /stylesheet|preload/.test(relOf(tag.props)))
    // A script that has run must not run again, whatever its other attributes say.
    && showsAll(pass, tag, found, tag.tag === 'script' ? /^(?:data-(?!hid$)|#|(?:id|type)$)/ : /^(?!data-hid$)/))
}

function canOverride(pass: Pass, tag: Tag, { element, tag: old, attribute }: Found): boolean {
  const hydrating = isHydrating(pass, tag)
  if (attribute || isBlank(tag) || metaKind(old.props).name !== metaKind(tag.props).name) return false
  // At hydration the key is enough: minifiers rename and reorder code too.
  if (hydrating && isExecutable(element) && !old.props.src) return !tag.props.src && canRewrite(element, { ...tag, props: old.props }, tag, Boolean)
  // The page's own elements keep their places, so they cannot take the order of a list.
  return (hydrating || !tag.list) && canRewrite(element, old, tag, () => isManaged(element))
}

/**
 * Deals with the elements that stand at a tag's address and say something else. The tag takes one over if it can, and
 * replaces the others. Returns the tags that must not be shown in this pass.
 */
export function findRivals({ pass, open, free, pairs }: Search): Set<Tag> {
  const { head, state: { heads, ours, replaced } } = pass
  const skipped = new Set<Tag>()
  if (!free.size) return skipped
  const waitingLists = new Set<string | undefined>()
  for (const { element, tag } of [...free])
    if (tag.props.name && tag.props.property) free.add({ element, tag: { ...tag, props: { property: tag.props.property } }, attribute: 'property' })
  const [atExact, inGroup] = [exactAddress, groupAddress].map(addressOf => indexBy(free, addressOf))
  let atShape: typeof atExact
  const isFree = (found: Found): boolean => free.has(found)

  for (const tag of [...pairs.keys(), ...open]) {
    const hydrating = isHydrating(pass, tag)
    const isListStart = tag.list === tag.identity && !tag.root
    // An equal element is enough, except that a list may be longer in the document.
    if (pairs.has(tag) && !(isListStart && hydrating)) continue
    let rivals = atExact!(tag).filter(isFree)
    // The key of a meta is not in the HTML, so one of the same name may well be another tag. Ours follow the page's.
    if (tag.tag === 'meta' && tag.identity.includes(':key:')) rivals = hydrating && open.has(tag) ? rivals.slice(-1) : []
    else if (rivals.length && isListStart) rivals = [...new Set([...rivals, ...inGroup!(tag).filter(isFree)])]
    else if (!rivals.length && hydrating && shapeAddress(tag)) rivals = (atShape ??= indexBy(free, shapeAddress))(tag).filter(isFree).slice(-1)

    const isRefused = rivals.some(found => !mayDisplace(head, tag, found.tag))
    const waits = waitingLists.has(tag.list) || (rivals.length > 0 && [...heads.keys()].some(other => other.defers?.(tag)))
    if (waits && tag.list) waitingLists.add(tag.list)
    if (waits || isRefused) skipped.add(tag)
    if (isRefused) continue
    for (const found of rivals) {
      const { element, attribute } = found
      free.delete(found)
      if (hydrating && !attribute) ours.add(element)
      if (!waits && !pairs.has(tag) && canOverride(pass, tag, found)) pairs.set(tag, found)
      else replaced.set(element, { ...replaced.get(element), by: [tag.identity, exactAddress(found.tag)], waits, attribute })
    }
  }
  return skipped
}
