import { metaName, relOf } from './identity'
import { isSet, type Props, type Tag, textOf } from './tag'
import { isJson } from './text'

function scriptWeight(tag: Tag): number {
  const { props } = tag
  const type = textOf(props.type).toLowerCase()
  if (type === 'importmap') return 25
  if (type === 'speculationrules') return 90
  if (isJson(tag) || !(props.src || tag.textContent || tag.innerHTML)) return 100
  if (isSet(props.async)) return 30
  return type === 'module' || (props.src && isSet(props.defer)) ? 80 : 50
}

function linkWeight(rel: string): number {
  if (rel === 'preconnect') return 20
  if (rel === 'stylesheet') return 60
  if (rel === 'preload' || rel === 'modulepreload') return 70
  return rel === 'prefetch' || rel === 'dns-prefetch' || rel === 'prerender' ? 90 : 100
}

function metaWeight(props: Props): number {
  const name = metaName(props)
  if (name === 'content-security-policy') return -30
  if (props.charset || name === 'content-type') return -20
  return name === 'viewport' ? -15 : 100
}

function naturalWeight(tag: Tag): number {
  const { tag: name, props } = tag
  if (name === 'meta') return metaWeight(props)
  if (name === 'link') return linkWeight(relOf(props))
  if (name === 'script') return scriptWeight(tag)
  if (name === 'style') return (tag.textContent || tag.innerHTML)?.includes('@import') ? 40 : 60
  return name === 'base' ? -10 : name === 'title' ? 10 : 100
}

function offsetOf({ tagPriority }: Tag): number {
  return tagPriority === 'critical' ? -8 : tagPriority === 'high' ? -1 : tagPriority === 'low' ? 2 : 0
}

/** A tag's place in the order that loads a page fastest, lowest first. */
export function weigh(tag: Tag): number {
  const { tagPriority } = tag
  return typeof tagPriority === 'number' && !isNaN(tagPriority) ? tagPriority : naturalWeight(tag) + offsetOf(tag)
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
