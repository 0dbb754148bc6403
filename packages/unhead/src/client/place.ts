import { relOf } from '../engine/identity'
import { isAttributes, positionOf } from '../engine/tag'
import { attempt, type Binding, type Stage } from './binding'
import { connect, ledgerOf, nodeOf } from './ledger'
import { isExecutable } from './sinks'
import { describe } from './survey'

/** Moving a stylesheet loads it again, and the place of a script that has run no longer matters. */
function isPinned({ tag }: Binding): boolean {
  return tag.tag === 'script' ? isExecutable(tag) : tag.tag === 'link' && relOf(tag.props).includes('stylesheet')
}

function parentOf({ document }: Stage, position: string): HTMLElement {
  return position === 'head' ? document.head : document.body
}

/** Whether the binding's element is in our order. The page's own, and those that other code has moved away, are not. */
function stands(stage: Stage, { tag, element, loose }: Binding, position: string): boolean {
  return !!element && !loose && positionOf(tag) === position && !isAttributes(tag)
    && !ledgerOf(element).fromPage && nodeOf(element).parentNode === parentOf(stage, position)
}

/** Takes out the elements of one position that are out of order, and marks those that are but cannot move. */
function loosenRow(stage: Stage, position: string): void {
  const row = stage.bindings.filter(binding => stands(stage, binding, position))
  if (!row.length) return
  const places = new Map<Node, number>()
  for (let node = parentOf(stage, position).firstChild; node; node = node.nextSibling) places.set(node, places.size)
  const placeOf = (binding: Binding): number => places.get(nodeOf(binding.element!))!

  let last = -1
  for (const binding of row) {
    binding.astray = isPinned(binding) && placeOf(binding) < last
    if (isPinned(binding) && !binding.astray) last = placeOf(binding)
  }
  const standing = row.filter(binding => !binding.astray)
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
}

/** Takes out the elements that are out of order. */
export function loosen(stage: Stage): void {
  for (const position of ['head', 'bodyOpen', 'bodyClose']) loosenRow(stage, position)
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

/** Inserts the loose elements of a span of the bindings, each at its place in the order. */
export function insertLoose(stage: Stage, start: number, end: number): void {
  const { bindings } = stage
  const ahead = { head: 0, bodyOpen: 0, bodyClose: 0 }
  let last: Binding | undefined
  for (let index = start; index < end; index++) {
    const binding = bindings[index]!
    if (!binding.loose) continue
    const position = positionOf(binding.tag)
    const isGap = (other: Binding | undefined): boolean => !!other && (other.astray || !stands(stage, other, position))
    let behind = index - 1
    while (isGap(bindings[behind])) behind--
    while (ahead[position] <= index || isGap(bindings[ahead[position]])) ahead[position] = Math.max(ahead[position], index) + 1
    const previous = bindings[behind]
    const standing = bindings[ahead[position]]
    // In a run of one weight, only the first has to search among the page's own tags.
    const isRun = last && last === previous && !last.tag.list && last.tag.weight === binding.tag.weight
    const next = isRun ? nodeOf(previous!.element!).nextSibling : standing ? nodeOf(standing.element!) : null
    last = binding
    const parent = parentOf(stage, position)
    binding.loose = binding.astray = false
    const insert = (): unknown => parent.insertBefore(nodeOf(binding.element!), findSpot(binding, previous, next, parent))
    attempt(() => connect(binding.element!, insert))
  }
}
