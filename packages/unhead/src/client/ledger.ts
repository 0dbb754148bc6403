import type { Tag } from '../engine/tag'
import type { Stage } from './binding'
import { type Facts, isSame, readFact } from './facts'
import { write } from './sinks'

/**
 * Who has said what about an element, and what it was like before. It is kept on the element under a global symbol,
 * so that heads from separate bundles on one page see each other's claims.
 */
export interface Ledger {
  /** The facts of each head that uses the element. The last one that has a fact decides it. */
  layers: Map<object, Facts>
  /** What a fact returns to when no layer has it; absent, if it is not listed. */
  originals: Facts
  /** Whether the element is the page's own, and so stays when the last layer goes. */
  fromPage: boolean
  /** How many heads keep the element out of the document, and the empty node that holds its place meanwhile. */
  hiders: number
  placeholder?: Text
  /** The text of a script of ours that holds data. */
  data?: Text
}

const LEDGER = /* @__PURE__ */ Symbol.for('unhead.ledger')

type Tracked = Element & { [LEDGER]?: Ledger }

/** An element's ledger, if a head has ever touched it. */
export function peekLedger(element: Tracked): Ledger | undefined {
  return element[LEDGER]
}

/** An element's ledger, which is started if there is none. */
export function ledgerOf(element: Tracked): Ledger {
  return element[LEDGER] ??= { layers: new Map(), originals: new Map(), fromPage: true, hiders: 0, placeholder: undefined, data: undefined }
}

/** The node that stands for an element in the document. */
export function nodeOf(element: Element): ChildNode {
  return peekLedger(element)?.placeholder ?? element
}

/**
 * Has `insert` put an element into the document. Under Trusted Types the browser checks a script's text on insertion,
 * before it looks at the type, so data goes in empty and is filled afterwards.
 */
export function connect(element: Element, insert: () => unknown): void {
  const text = peekLedger(element)?.data
  const data = text?.data
  if (data) text.data = ''
  insert()
  if (data) text.data = data
}

/** Takes an element out of the document until the returned function is called. */
export function hide(element: Element): () => void {
  const ledger = ledgerOf(element)
  if (!ledger.hiders++) element.replaceWith(ledger.placeholder = element.ownerDocument.createTextNode(''))
  return () => {
    if (--ledger.hiders) return
    connect(element, () => ledger.placeholder!.replaceWith(element))
    ledger.placeholder = undefined
  }
}

function topValue({ layers }: Ledger, name: string): string | null | undefined {
  let value: string | null | undefined
  for (const facts of layers.values()) if (facts.has(name)) value = facts.get(name)
  return value
}

/**
 * Replaces one head's layer, and writes only the facts in which it differs from that head's last one. Returns whether
 * there were any.
 *
 * With `claims`, a value that the element had and that equals ours is the server's rendering of ours, and goes when
 * ours does. `'new'` decides this for facts that we had not touched; `'all'` also for those that we had overridden.
 */
export function setLayer(element: HTMLElement, owner: Stage, tag: Tag, next: Facts | undefined, claims?: 'new' | 'all'): boolean {
  const ledger = ledgerOf(element)
  const { layers, originals } = ledger
  const previous = layers.get(owner)
  if (next) layers.set(owner, next)
  else layers.delete(owner)
  if (!layers.size && !ledger.fromPage) {
    nodeOf(element).remove()
    // The browser is slow to collect an element, and would keep the ledger as long.
    ;(element as Tracked)[LEDGER] = undefined
    return true
  }

  let changed = false
  for (const [name, value] of previous ?? []) {
    if (next?.has(name)) continue
    changed = true
    const top = topValue(ledger, name)
    const restored = top === undefined ? originals.get(name) ?? null : top
    // A value that another script has put there since is not ours to take back.
    if (restored !== value && isSame(readFact(element, name), value)) write(element, name, restored, tag, owner.policy)
    if (top === undefined) originals.delete(name)
  }
  for (const [name, value] of next ?? []) {
    if (previous?.get(name) === value) continue
    changed = true
    const wasOurs = previous?.has(name)
    // A read costs as much as a write, and a value that only we have set is known to differ.
    const isOursAlone = wasOurs && layers.size === 1
    const current = isOursAlone ? undefined : readFact(element, name)
    const isNew = !wasOurs && !originals.has(name)
    if (isNew) originals.set(name, current!)
    if ((isNew ? claims : claims === 'all') && isSame(originals.get(name), value)) originals.set(name, null)
    const top = isOursAlone ? value : topValue(ledger, name) as string | null
    if (!isSame(current, top)) write(element, name, top, tag, owner.policy)
  }
  return changed
}
