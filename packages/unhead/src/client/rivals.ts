// A rival is an element that stands at a tag's address and says something else.
import { metaName } from '../engine/identity'
import { isBlank, type Tag } from '../engine/tag'
import { mayDisplace } from '../engine/untrusted'
import { exactAddress, groupAddress, shapeAddress } from './address'
import { isExecutable, isManaged } from './elements'
import { isHydrating } from './ownership'
import { type AddressOf, indexBy } from './pair'
import { canRewrite } from './reuse'
import type { Found, Search } from './search'
import type { Pass } from './state'

function canOverride(pass: Pass, tag: Tag, { element, tag: old, attribute }: Found): boolean {
  const hydrating = isHydrating(pass, tag)
  if (attribute || isBlank(tag) || metaName(old.props) !== metaName(tag.props)) return false
  // At hydration the key of an inline script is enough, since minifiers also rename and reorder code.
  if (hydrating && isExecutable(element) && !old.props.src) return canRewrite(element, { ...tag, props: old.props }, tag, Boolean)
  // The page's own elements keep their places, so they cannot take the order of a list.
  return (hydrating || !tag.list) && canRewrite(element, old, tag, () => isManaged(element))
}

/** Returns a function that lists a tag's rivals among the elements that are still free. */
function indexRivals({ pass, free, pairs }: Search): (tag: Tag) => Found[] {
  for (const { element, tag } of [...free])
    if (tag.props.name && tag.props.property) free.add({ element, tag: { ...tag, props: { property: tag.props.property } }, attribute: 'property' })
  const indexes = new Map<AddressOf, (tag: Tag) => Found[]>()
  function at(addressOf: AddressOf, tag: Tag): Found[] {
    if (!addressOf(tag)) return []
    if (!indexes.has(addressOf)) indexes.set(addressOf, indexBy(free, addressOf))
    return indexes.get(addressOf)!(tag).filter(found => free.has(found))
  }

  return (tag) => {
    const hydrating = isHydrating(pass, tag)
    const isKeyedMeta = tag.tag === 'meta' && tag.identity.includes(':key:')
    const startsList = tag.list === tag.identity && !tag.root && !isKeyedMeta
    // An equal element settles it, except that the server's list may be longer.
    if (pairs.has(tag) && !(startsList && hydrating)) return []
    const exact = at(exactAddress, tag)
    // A meta's key is not in the HTML, so one of the same name may be another tag. The server prints ours behind the page's.
    if (isKeyedMeta) return hydrating ? exact.slice(-1) : []
    if (!exact.length) return hydrating ? at(shapeAddress, tag).slice(-1) : []
    return startsList ? [...new Set([...exact, ...at(groupAddress, tag)])] : exact
  }
}

/** Has each tag take over one of its rivals if it can, and replace the others. Returns the tags that this pass must not show. */
export function findRivals(search: Search): Set<Tag> {
  const { pass, open, free, pairs } = search
  const { heads, ours, replaced } = pass.state
  const skipped = new Set<Tag>()
  const waitingLists = new Set<string | undefined>()
  const rivalsOf = indexRivals(search)
  for (const tag of [...pairs.keys(), ...open]) {
    const rivals = rivalsOf(tag)
    if (!rivals.every(found => mayDisplace(pass.head, tag, found.tag))) {
      skipped.add(tag)
      continue
    }
    const waits = waitingLists.has(tag.list) || (rivals.length > 0 && [...heads.keys()].some(head => head.defers?.(tag)))
    if (waits) skipped.add(tag)
    if (waits && tag.list) waitingLists.add(tag.list)
    for (const found of rivals) {
      const { element, attribute } = found
      free.delete(found)
      if (isHydrating(pass, tag) && !attribute) ours.add(element)
      if (!waits && !pairs.has(tag) && canOverride(pass, tag, found)) pairs.set(tag, found)
      else replaced.set(element, { ...replaced.get(element), by: [tag.identity, exactAddress(found.tag)], waits, attribute })
    }
  }
  return skipped
}
