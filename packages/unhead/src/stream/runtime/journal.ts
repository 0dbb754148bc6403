import { readFact } from '../../client/facts'
import { type Ledger, peekLedger } from '../../client/ledger'
import { holdsCode, write } from './write'

/** The ledger of an element that a client head uses. */
export function claimOn(element: Element): Ledger | undefined {
  const ledger = peekLedger(element)
  return ledger?.layers.size ? ledger : undefined
}

/** Takes back an element that a patch added, unless a component has adopted it. */
export function undoInsert(element: HTMLElement): void {
  const ledger = peekLedger(element)
  if (holdsCode(element)) return
  // A head that took it for the page's own must not bring it back.
  if (ledger?.placeholder) ledger.placeholder.remove()
  else if (ledger?.layers.size) ledger.fromPage = false
  else element.remove()
}

/** Takes back a value that a patch wrote, in favour of what a client head says. */
export function undoChange(element: HTMLElement, name: string, before: string | null, after: string | null): void {
  const ledger = claimOn(element)
  let wanted = after === null ? null : before
  for (const facts of ledger?.layers.values() ?? []) {
    if (facts.has(name)) wanted = facts.get(name) ?? null
    // The client owns a shorthand property as its longhands.
    else if (name[0] === ';' && [...facts.keys()].some(other => other.startsWith(`${name}-`))) wanted = after
  }
  if (ledger?.originals.get(name) === after && after !== null) ledger.originals.set(name, ledger.fromPage && before !== wanted ? before : null)
  if (wanted !== after && readFact(element, name) === after) write(element, name, wanted)
}

/** Whether the document has another address than the one that it was requested under. */
export function hasLeft(start: string): boolean {
  const { pathname, search } = new URL(start)
  // Scripts tidy the query of pages that have no router, too.
  return pathname !== location.pathname || (search !== location.search && [...document.head.children].some(claimOn))
}
