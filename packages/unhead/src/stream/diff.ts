import type { ParsedElement } from './elements'
import { type Address, type Change, hash, type Step } from './protocol'

function changesBetween({ fields: before }: ParsedElement, { fields: after }: ParsedElement): Change[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter(name => name !== 'nonce' && before.get(name) !== after.get(name))
    // A browser spells style values its own way, so those cannot be compared there.
    .map(name => name[0] === ';' ? [name, after.get(name) ?? null] : [name, after.get(name) ?? null, hash(before.get(name))])
}

/** The elements that need no move. Code is never moved just to reorder it, so the others go around it. */
function findUnmoved(before: readonly ParsedElement[], after: readonly ParsedElement[]): Set<Address> {
  const indexes = new Map(before.map((element, index) => [element.address, index]))
  const indexOf = (element: ParsedElement): number => indexes.get(element.address)!
  const kept = after.filter(element => indexes.has(element.address) && before[indexOf(element)]!.section === element.section)
  const codeIndexes = kept.filter(element => element.isCode).map(indexOf).reverse()
  let last = -1
  return new Set(kept.filter((element) => {
    const stays = element.isCode ? codeIndexes.pop() !== undefined : indexOf(element) > last && indexOf(element) < (codeIndexes.at(-1) ?? Infinity)
    if (stays) last = Math.max(last, indexOf(element))
    return stays
  }).map(element => element.address))
}

/** The steps from one list of elements to another, apart for the end of the body, which the browser may not have seen yet. */
export function diffElements(before: readonly ParsedElement[], after: readonly ParsedElement[]): [steps: Step[], closingSteps: Step[]] {
  const lists: [Step[], Step[]] = [[], []]
  const listOf = (element: ParsedElement): Step[] => lists[element.section === 'bodyClose' ? 1 : 0]
  const known = new Map(before.map(element => [element.address, element]))
  const wanted = new Set(after.map(element => element.address))
  const unmoved = findUnmoved(before, after)
  for (const element of before) if (!wanted.has(element.address)) listOf(element).push(['remove', element.address])
  for (const [index, element] of after.entries()) {
    const { address, section } = element
    const old = known.get(address)
    const steps = listOf(old?.section === 'bodyClose' ? old : element)
    const changes = old ? changesBetween(old, element) : []
    if (!old) steps.push(['insert', address, [...element.fields], element.name])
    else if (changes.length) steps.push(['update', address, changes])
    if (!section || unmoved.has(address)) continue
    const previous = after[index - 1]!
    steps.push(previous.section === section ? ['place', address, section, previous.address] : ['place', address, section])
  }
  return lists
}
