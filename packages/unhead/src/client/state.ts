import type { Tag } from '../engine/tag'
import type { AnyHead } from '../types/head'
import { topElements } from './elements'
import type { Values } from './values'

/** A tag, and the element that shows it. */
export interface Slot {
  /** For an element that has just been found in the document, the tag that it reads as, which has no identity. */
  tag: Tag
  /** A blank tag has none, nor has a new one before it is written. */
  element?: HTMLElement
  /** The tag's values, until they are written. */
  wanted?: Values
  /** The values that we last wrote, or found on the element. */
  written: Values
  /** The values that the element had before we wrote over them. */
  originals: Values
  /** Whether the element is new, or belongs in another place now. */
  needsPlace?: boolean
  /** Whether the element is a script file that inline scripts behind it have to wait for. */
  isLoading?: boolean
  /** The functions that remove its listeners, by attribute name. */
  listeners?: Map<string, () => void>
  /** The attributes of `<html>` or `<body>` after our last write. If none is left, the element has been reset. */
  attributes?: Attr[]
}

/** An element that stands at a tag's address but does not show that tag. */
export interface Replaced {
  element: HTMLElement
  /** The identity of the tag, and the element's own. It stays hidden while a tag has either. */
  by: string[]
  /** Whether the tag waits for hydration to end, and leaves the element alone until then. */
  waits?: unknown
  /** The empty node that keeps the element's place while it is hidden. */
  placeholder?: Text
}

/** All that we know about one document. */
export interface DocumentState {
  document: Document
  /** The tags of each head that has any here. A later head wins. */
  heads: Map<AnyHead, Tag[]>
  /** One slot for each tag, in order. */
  slots: Slot[]
  /** By the node to hide: the element, or the `property` of a meta that has a name too and stays for that. */
  replaced: Map<HTMLElement | Attr, Replaced>
  /** The elements that we or the server made. They go with their tag, where the page's own are restored. */
  ours: WeakSet<Element>
  /** The title that the document came with. Scripts write passing states into that element, so its text is kept too. */
  title?: Element
  titleText?: string
  /** The children of the head and the body that had a nonce at first, since a navigation may remove them all. */
  nonces: HTMLElement[]
  /** Whether some element may be out of order. */
  needsOrder?: unknown
  /** During a pass: what has to run once it is over. */
  afterPass?: (() => unknown)[]
}

/** A document's state during a pass. Passes over one document never overlap, so the state itself takes these fields. */
export interface Pass extends DocumentState {
  /** The head that is being rendered. */
  head: AnyHead
  /** Whether this is the head's first pass to write. */
  isFirst?: boolean
  /** Whether this pass is the first to see some entry, which may be one that the server has rendered. */
  hasNewEntry?: boolean
}

/** A global symbol, so that heads from separate bundles share the state. */
const STATE = /* @__PURE__ */ Symbol.for('unhead.document')

type WithState = Document & { [STATE]?: DocumentState }

/** A document's state, if a head has been rendered to it. */
export function findState(document: WithState): DocumentState | undefined {
  return document[STATE]
}

/** A document's state, which is started if there is none. */
export function stateOf(document: WithState): DocumentState {
  return document[STATE] ??= { document, heads: new Map(), slots: [], replaced: new Map(), ours: new WeakSet(), nonces: [] }
}

/** Notes the document's title and nonces, when a head is about to show in it. A page's first selector would take longer. */
export function readDocument(state: DocumentState): void {
  const elements = topElements(state.document)
  const title = elements.find(element => element.localName === 'title')
  if (!state.slots.some(slot => slot.element === title)) Object.assign(state, { title, titleText: title?.textContent })
  state.nonces.unshift(...elements.filter(element => element.nonce))
}

/** A slot that has done nothing yet. */
export function createSlot(tag: Tag, element?: HTMLElement): Slot {
  return { tag, element, written: new Map(), originals: new Map() }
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
