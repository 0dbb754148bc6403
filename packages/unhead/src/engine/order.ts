import { metaName, relOf } from './identity'
import { isSet, type Tag, textOf } from './tag'
import { isJson } from './text'

const PRIORITY_OFFSETS = new Map<unknown, number>([['critical', -8], ['high', -1], ['low', 2]])

const LINK_WEIGHTS = new Map([
  ['preconnect', 20],
  ['stylesheet', 60],
  ['preload', 70],
  ['modulepreload', 70],
  ['prefetch', 90],
  ['dns-prefetch', 90],
  ['prerender', 90],
])

function scriptWeight(tag: Tag): number {
  const { props } = tag
  const type = textOf(props.type).toLowerCase()
  if (type === 'importmap') return 25
  if (type === 'speculationrules') return 90
  if (isJson(tag) || !(props.src || tag.textContent || tag.innerHTML)) return 100
  if (isSet(props.async)) return 30
  return type === 'module' || (props.src && isSet(props.defer)) ? 80 : 50
}

function naturalWeight(tag: Tag): number {
  const { props } = tag
  switch (tag.tag) {
    case 'meta': {
      const name = metaName(props)
      if (name === 'content-security-policy') return -30
      if (props.charset || name === 'content-type') return -20
      return name === 'viewport' ? -15 : 100
    }
    case 'base': return -10
    case 'title': return 10
    case 'link': return LINK_WEIGHTS.get(relOf(props)) ?? 100
    case 'style': return (tag.textContent || tag.innerHTML)?.includes('@import') ? 40 : 60
    case 'script': return scriptWeight(tag)
    default: return 100
  }
}

function offsetOf({ tagPriority }: Tag): number {
  return (tagPriority && PRIORITY_OFFSETS.get(tagPriority)) || 0
}

/** A tag's place in the order that loads a page fastest, lowest first. */
export function weigh(tag: Tag): number {
  const { tagPriority } = tag
  return typeof tagPriority === 'number' && !Number.isNaN(tagPriority) ? tagPriority : naturalWeight(tag) + offsetOf(tag)
}

/** Sorts tags of one identity so that the winner comes last. A tie keeps the order of the entries. */
export function byPrecedence(a: Tag, b: Tag): number {
  const fallback = Math.min(a.origin.rank ?? 0, 0) - Math.min(b.origin.rank ?? 0, 0)
  // Only priority counts: a blocking script is lighter than a deferred one, but does not beat it for that.
  const numeric = typeof a.tagPriority === 'number' || typeof b.tagPriority === 'number'
  return fallback || (numeric ? b.weight - a.weight : offsetOf(b) - offsetOf(a))
}

/** Adds a tag behind the last one that is no heavier. */
export function insertInOrder(tags: Tag[], tag: Tag): void {
  tags.splice(tags.findLastIndex(other => other.weight <= tag.weight) + 1, 0, tag)
}

/** The tags by weight, and within a weight as given. Gaps are left out. */
export function sortByWeight(tags: readonly (Tag | undefined)[]): Tag[] {
  return tags.filter(tag => !!tag).sort((a, b) => a.weight - b.weight)
}
