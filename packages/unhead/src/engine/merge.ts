import { addClasses, addStyles } from './class-style'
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

/** Lays a tag over `merged`, a copy that may be changed. */
function overlay(merged: Tag, tag: Tag): void {
  const { class: classes, style } = merged.props
  const props = Object.assign(merged.props, tag.props)
  if (tag.tag === 'templateParams') return
  if ((tag.textContent ?? tag.innerHTML) !== undefined) {
    merged.textContent = tag.textContent
    merged.innerHTML = tag.innerHTML
  }
  merged.tagPosition = tag.tagPosition ?? merged.tagPosition
  merged.processTemplateParams = tag.processTemplateParams ?? merged.processTemplateParams
  if (tag.props.class) {
    props.class = classes
    tag.hiddenClasses?.forEach((name) => {
      classes?.delete(name)
      addClasses(merged, name, false)
    })
    addClasses(merged, tag.props.class)
  }
  if (tag.props.style) {
    props.style = style
    addStyles(merged, tag.props.style)
  }
}

/** The one tag that comes of several with one identity, given in the order of their entries. */
export function pickWinner(duplicates: Tag[]): Tag {
  const ranked = duplicates.toSorted(byPrecedence)
  const winner = ranked.at(-1)!
  const parts = ranked.slice(ranked.findLastIndex((tag, index) => !index || !merges(ranked[index - 1]!, tag)))
  if (parts.length < 2) return winner
  const merged = { ...winner, props: {}, hiddenClasses: undefined, trusted: parts.flatMap(tag => tag.trusted ?? []) }
  for (const tag of parts) overlay(merged, tag)
  // A script that inherits `defer` belongs with the deferred ones. A weight of the user's own is left as it is.
  if (winner.weight === weigh(winner)) merged.weight = weigh(merged)
  return merged
}
