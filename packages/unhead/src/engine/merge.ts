import { byPrecedence, weigh } from './order'
import { isAttributes, type Tag } from './tag'

/** Whether the stronger of two duplicates keeps what the weaker has and it lacks. */
export function merges(weaker: Tag, stronger: Tag): boolean {
  const strategy = stronger.tagDuplicateStrategy
  if (isAttributes(stronger) || stronger.tag === 'templateParams') return strategy !== 'replace'
  // Untrusted text must not meet a trusted `type`, nor an untrusted URL a trusted `rel`.
  if (weaker.origin._safe !== stronger.origin._safe) return false
  return strategy ? strategy === 'merge' : !!stronger.key && stronger.key === weaker.key
}

/** Lays `stronger` over `merged`, whose attributes are a copy that may be changed. */
function overlay(merged: Tag, stronger: Tag): Tag {
  const { props } = merged
  const { class: classes, style: styles } = props
  const hasText = (stronger.textContent ?? stronger.innerHTML) !== undefined
  const { textContent, innerHTML } = hasText ? stronger : merged
  const tagPosition = stronger.tagPosition ?? merged.tagPosition
  const processTemplateParams = stronger.processTemplateParams ?? merged.processTemplateParams
  const result = { ...stronger, props: Object.assign(props, stronger.props), textContent, innerHTML, tagPosition, processTemplateParams }
  if (stronger.tag === 'templateParams') return result

  if (merged.trusted) result.trusted = [...merged.trusted, ...stronger.trusted ?? []]
  let hidden = merged.hiddenClasses
  if (stronger.props.class) {
    const all = props.class = classes ?? new Set()
    for (const name of stronger.hiddenClasses ?? []) {
      all.delete(name)
      hidden = (hidden ?? new Set<string>()).add(name)
    }
    for (const name of stronger.props.class) all.add(name)
  }
  result.hiddenClasses = hidden
  if (stronger.props.style) {
    const all = props.style = styles ?? new Map()
    for (const [name, value] of stronger.props.style) {
      // Goes to the end, where a shorthand overrides the weaker tag's longhands.
      all.delete(name)
      all.set(name, value)
    }
  }
  return result
}

/** The one tag that comes of several with one identity, given in the order of their entries. */
export function pickWinner(duplicates: Tag[]): Tag {
  const ranked = duplicates.some(tag => tag.tagPriority !== undefined) ? duplicates.toSorted(byPrecedence) : duplicates
  const winner = ranked.at(-1)!
  let from = ranked.length - 1
  while (from && merges(ranked[from - 1]!, ranked[from]!)) from--
  if (ranked[from] === winner) return winner
  const merged = ranked.slice(from).reduce(overlay, { ...ranked[from]!, props: {}, hiddenClasses: undefined })
  // A script that inherits `defer` belongs with the deferred ones. A weight of the user's own is left as it is.
  if (winner.weight === weigh(winner)) merged.weight = weigh(merged)
  return merged
}
