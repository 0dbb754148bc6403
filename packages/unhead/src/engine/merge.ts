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
  if (tag.trusted) merged.trusted = [...merged.trusted ?? [], ...tag.trusted]
  merged.tagPosition = tag.tagPosition ?? merged.tagPosition
  merged.processTemplateParams = tag.processTemplateParams ?? merged.processTemplateParams
  if (tag.props.class) {
    const all = props.class = classes ?? new Set()
    for (const name of tag.hiddenClasses ?? []) {
      all.delete(name)
      addClasses(merged, name, false)
    }
    for (const name of tag.props.class) all.add(name)
  }
  if (tag.props.style) {
    props.style = style
    addStyles(merged, tag.props.style)
  }
}

/** The one tag that comes of several with one identity, given in the order of their entries. */
export function pickWinner(duplicates: Tag[]): Tag {
  const ranked = duplicates.some(tag => tag.tagPriority !== undefined) ? duplicates.toSorted(byPrecedence) : duplicates
  const winner = ranked.at(-1)!
  let from = ranked.length - 1
  while (from && merges(ranked[from - 1]!, ranked[from]!)) from--
  if (from === ranked.length - 1) return winner
  const merged = { ...winner, props: {}, hiddenClasses: undefined }
  for (const tag of ranked.slice(from)) overlay(merged, tag)
  // A script that inherits `defer` belongs with the deferred ones. A weight of the user's own is left as it is.
  if (winner.weight === weigh(winner)) merged.weight = weigh(merged)
  return merged
}
