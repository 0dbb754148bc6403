import { nonceKind } from '../engine/nonce'
import type { Resolver } from '../engine/resolve'
import { isAttributes, type Tag, textOf } from '../engine/tag'
import type { AnyHead } from '../types/head'
import type { TrustedTypesPolicy } from '../types/trusted'
import { type Facts, factsOf } from './facts'
import { ledgerOf, setLayer } from './ledger'
import { syncListeners } from './listeners'

/** The tie between an identity and what it has done to the document. */
export interface Binding {
  id: string
  tag: Tag
  /** The element that shows the tag. A blank tag has none. */
  element: HTMLElement | undefined
  /** Attributes of the page's own element that the tag lacks, and so hides. */
  masks: string[] | undefined
  /** The elements that the tag keeps out of the document, each with the function that brings it back. */
  hidden: Map<HTMLElement, () => void> | undefined
  /** The functions that remove its listeners, by attribute name. */
  listeners: Map<string, () => void> | undefined
  /** Within a pass: `new` if the pass made it, and `open` if it is among those that changed and no tag has taken it. */
  state: 'new' | 'open' | 'taken'
  /** Its place among those that changed, before the pass. */
  place: number
  /** Whether the element has to be inserted. */
  loose: boolean
  /** Whether each pass has to look at it: a script or stylesheet that is left out of order, or a tag that waits. */
  astray: boolean
}

/** One head's state in one document. It is the owner of that head's layers. */
export interface Stage {
  document: Document
  resolver: Resolver
  bindings: Binding[]
  /** The tags of the bindings, or none if the next pass has to look at them all. */
  shown: Tag[]
  byId: Map<string, Binding>
  pass: number
  /** The head's `lastRank` at the last pass. */
  lastRank: number
  /** Whether this pass is the first to see some entry, which may be one that the server has rendered. */
  hydrating: boolean
  defers?: AnyHead['defers']
  policy: TrustedTypesPolicy | undefined
  /** The head's nonce, or else the elements that had one at the first pass: a navigation may remove them all. */
  nonces: { nonce?: string, localName?: string }[]
  /** Handlers to call once the pass is over, for events that came before it. */
  replays: (() => void)[]
}

/** A binding that has done nothing yet. */
export function createBinding(id: string, tag: Tag): Binding {
  return { id, tag, element: undefined, masks: undefined, hidden: undefined, listeners: undefined, state: 'new', place: -1, loose: false, astray: false }
}

/** Runs one step of a pass, so that a tag that the browser refuses does not stop the others. */
export function attempt(step: () => unknown): void {
  try {
    step()
  }
  catch (error) {
    console.error(error)
  }
}

/** Sets only the property: an attribute could be read by a selector. */
function giveNonce({ nonces }: Stage, tag: Tag, element: HTMLElement): void {
  const own = tag.props.nonce
  const kind = nonces.length && own !== null && own !== false && nonceKind(tag)
  const nonce = textOf(own) || (kind && (element.nonce || (nonces.find(source => source.localName === kind) ?? nonces[0]!).nonce))
  if (nonce && nonce !== element.nonce) element.nonce = nonce
}

/** Brings the element in line with the binding's tag. Returns whether the tag says anything new. */
export function paint(stage: Stage, binding: Binding, facts: Facts = factsOf(binding.tag, stage.document)): boolean {
  const element = binding.element!
  for (const name of binding.masks ?? []) if (!facts.has(name)) facts.set(name, null)
  syncListeners(stage, binding)
  if (isAttributes(binding.tag)) return setLayer(element, stage, binding.tag, facts, stage.hydrating ? 'all' : 'new')
  giveNonce(stage, binding.tag, element)
  return setLayer(element, stage, binding.tag, facts, ledgerOf(element).fromPage ? undefined : 'new')
}

/** Undoes all that a binding has done. */
export function release(stage: Stage, binding: Binding): void {
  for (const remove of binding.listeners?.values() ?? []) remove()
  if (binding.element) attempt(() => setLayer(binding.element!, stage, binding.tag, undefined))
  for (const restore of binding.hidden?.values() ?? []) restore()
}
