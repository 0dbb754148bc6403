import type { Item } from './outline'
import { type Address, type Change, hash, type Step } from './protocol'

function changesBetween({ facts: before }: Item, { facts: after }: Item): Change[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter(name => name !== 'nonce' && before.get(name) !== after.get(name))
    // A browser spells style values its own way, so those cannot be compared there.
    .map(name => name[0] === ';' ? [name, after.get(name) ?? null] : [name, after.get(name) ?? null, hash(before.get(name))])
}

/** The elements that need no move. Code is never moved just to reorder it, so the others go around it. */
function findStanding(before: readonly Item[], after: readonly Item[]): Set<Address> {
  const places = new Map(before.map((item, index) => [item.address, index]))
  const placeOf = (item: Item): number => places.get(item.address)!
  const kept = after.filter(item => places.has(item.address) && before[placeOf(item)]!.section === item.section)
  const pins = kept.filter(item => item.isCode).map(placeOf).reverse()
  let last = -1
  return new Set(kept.filter((item) => {
    const stands = item.isCode ? pins.pop() !== undefined : placeOf(item) > last && placeOf(item) < (pins.at(-1) ?? Infinity)
    if (stands) last = Math.max(last, placeOf(item))
    return stands
  }).map(item => item.address))
}

/** The steps from one outline to another, apart for the end of the body, which the browser may not have seen yet. */
export function difference(before: readonly Item[], after: readonly Item[]): [steps: Step[], closingSteps: Step[]] {
  const lists: [Step[], Step[]] = [[], []]
  const listOf = (item: Item): Step[] => lists[item.section === 'bodyClose' ? 1 : 0]
  const known = new Map(before.map(item => [item.address, item]))
  const wanted = new Set(after.map(item => item.address))
  const standing = findStanding(before, after)
  for (const item of before) if (!wanted.has(item.address)) listOf(item).push(['remove', item.address])
  for (const [index, item] of after.entries()) {
    const { address, section } = item
    const old = known.get(address)
    const steps = listOf(old?.section === 'bodyClose' ? old : item)
    const changes = old ? changesBetween(old, item) : []
    if (!old) steps.push(['insert', address, [...item.facts], item.name])
    else if (changes.length) steps.push(['update', address, changes])
    if (!section || standing.has(address)) continue
    const previous = after[index - 1]!
    steps.push(previous.section === section ? ['place', address, section, previous.address] : ['place', address, section])
  }
  return lists
}
