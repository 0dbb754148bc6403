import { relOf } from '../engine/identity'
import { isAttributes, positionOf, textOf } from '../engine/tag'
import { attempt, type Binding, type Stage } from './binding'
import { ledgerOf, nodeOf } from './ledger'
import { describe } from './survey'

/** Moving a stylesheet loads it again, and the place of a script that has run no longer matters. */
function isPinned({ tag: { tag, props } }: Binding): boolean {
  return tag === 'script' ? /^$|module|script|importmap/i.test(textOf(props.type)) : tag === 'link' && relOf(props).includes('stylesheet')
}

/** Takes out the elements that are out of order, and returns the row without those that are but cannot move. */
function loosen(stage: Stage, row: Binding[], parent: Element): Binding[] {
  const places = new Map<Node, number>()
  for (let node = parent.firstChild; node; node = node.nextSibling) places.set(node, places.size)
  const placeOf = (binding: Binding): number => places.get(nodeOf(binding.element!))!

  let last = -1
  const kept = row.filter((binding) => {
    if (binding.loose || !isPinned(binding)) return true
    const inOrder = placeOf(binding) > last
    if (inOrder) last = placeOf(binding)
    else stage.astray = true
    return inOrder
  })
  const standing = kept.filter(binding => !binding.loose)
  const pins = standing.filter(isPinned).map(placeOf).reverse()
  last = -1
  standing.forEach((binding, index) => {
    const place = placeOf(binding)
    const next = standing[index + 1]
    if (isPinned(binding)) last = pins.pop()!
    // Looking ahead lets one element that jumped forward move, instead of all that it passed.
    else if (place > last && place < (pins.at(-1) ?? Infinity) && !(next && placeOf(next) > last && placeOf(next) < place)) last = place
    else binding.loose = true
  })
  for (const binding of standing) if (binding.loose) nodeOf(binding.element!).remove()
  return kept
}

/** The node to insert before, in the gap between the last placed binding and the next standing node. */
function findSpot({ tag }: Binding, previous: Binding | undefined, next: ChildNode | null, parent: Element): ChildNode | null {
  const after = previous && nodeOf(previous.element!)
  const position = positionOf(tag)
  if (after && (position === 'bodyOpen' || (tag.list && tag.list === previous.tag.list))) return after.nextSibling
  if (position !== 'head') return next ?? (position === 'bodyOpen' ? parent.firstChild : null)
  // Among the page's own tags, it goes behind the last that is no heavier.
  let other = next ? (next as Element).previousElementSibling : parent.lastElementChild
  for (; other && other !== after && (describe(other)?.weight ?? Infinity) > tag.weight; other = other.previousElementSibling) next = other
  return next
}

/** Inserts the loose elements, each at its place in the order. With `reordered`, moves those that are out of it. */
export function place(stage: Stage, reordered: boolean): void {
  const { head, body } = stage.document
  stage.astray = false
  for (const position of ['head', 'bodyOpen', 'bodyClose']) {
    const parent = position === 'head' ? head : body
    // The page's own elements, and those that other code has removed or moved away, stay where they are.
    let row = stage.bindings.filter(({ tag, element, loose }) => element && positionOf(tag) === position && !isAttributes(tag)
      && (loose || (!ledgerOf(element).fromPage && nodeOf(element).parentNode === parent)))
    if (reordered && row.length) row = loosen(stage, row, parent)

    let previous: Binding | undefined
    let ahead = 0
    row.forEach((binding, index) => {
      if (binding.loose) {
        while (ahead <= index || row[ahead]?.loose) ahead++
        binding.loose = false
        attempt(() => {
          const next = row[ahead] && nodeOf(row[ahead]!.element!)
          // An inline script that has just run may have removed anything.
          parent.insertBefore(nodeOf(binding.element!), findSpot(binding, previous, next?.parentNode === parent ? next : null, parent))
        })
      }
      if (nodeOf(binding.element!).parentNode === parent) previous = binding
    })
  }
}
