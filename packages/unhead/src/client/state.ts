import type { Tag } from '../engine/tag'
import type { AnyHead } from '../types/head'
import type { Values } from './values'

/** A tag, and the element that shows it. */
export interface Slot {
  tag: Tag
  /** A blank tag has none, nor has a new one before it is written. */
  element?: HTMLElement
  /** The values that we last wrote, or found on the element already. */
  written: Values
  /** The values that the element had before we wrote over them. */
  originals: Values
  /** A tag that the element was found to show in full, so that there is nothing to compare. */
  writtenTag?: Tag
  /** Whether the tag has changed since the last pass. */
  isStale?: boolean
  /** Whether the element is new, or belongs under another parent now. */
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
  /** The identity of the tag, and the element's own. It stays hidden while a tag has either. */
  by: string[]
  /** Whether the tag waits for hydration to end, and leaves the element alone until then. */
  waits?: boolean
  /** Set if the element serves another purpose too, and loses only this attribute. */
  attribute?: string
  /** The empty node that keeps the element's place while it is hidden. */
  placeholder?: Text
  /** What the attribute said before it was removed. */
  value?: string | null
}

/** All that we know about one document. */
export interface DocumentState {
  document: Document
  /** The tags of each head that has any here. A later head wins. */
  heads: Map<AnyHead, Tag[]>
  /** One slot for each tag, in order. */
  slots: Slot[]
  /** Slots that have lost their tag, and are yet to be released. */
  unused: Set<Slot>
  replaced: Map<HTMLElement, Replaced>
  /** The elements that we or the server made. They go with their tag, where the page's own are restored. */
  ours: WeakSet<Element>
  /** The title that the document came with. Scripts write passing states into that element, so its text is kept too. */
  title: [element?: Element | null, text?: string]
  /** The elements that had a nonce at first, since a navigation may remove them all. */
  nonces: HTMLElement[]
  /** Whether the next pass that writes has to check the order, whatever else it does. */
  needsOrder?: boolean
  /** During a pass: what has to run once it is over. */
  afterPass?: (() => unknown)[]
}

/** What the steps of one pass share. */
export interface Pass {
  state: DocumentState
  /** The head that is being rendered. */
  head: AnyHead
  /** Whether this is the head's first pass to write. */
  isFirst?: boolean
  /** Whether this pass is the first to see some entry, which may be one that the server has rendered. */
  hasNewEntry?: boolean
  /** Stands in for the `hydrating` option of tags that have no entry, because a plugin derived them. */
  hydrating?: boolean
  /** Whether the tags have other slots, or another order, than before. */
  isRearranged?: boolean
  /** Whether a tag took an element that it found in the document. */
  hasAdopted?: boolean
  /** Whether the pass has changed the document. */
  hasWritten?: boolean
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
  return document[STATE] ??= { document, heads: new Map(), slots: [], unused: new Set(), replaced: new Map(), ours: new WeakSet(), title: [], nonces: [] }
}

/** Notes the document's title and nonces, when a head is about to show in it. */
export function readDocument(state: DocumentState): void {
  const { document, slots, nonces } = state
  const title = document.querySelector('head>title')
  if (!slots.some(({ element }) => element === title)) state.title = [title, title?.textContent]
  nonces.unshift(...[...document.querySelectorAll<HTMLElement>('[nonce]')].filter(element => element.nonce))
}

/** A slot that has done nothing yet. */
export function createSlot(tag: Tag, element?: HTMLElement): Slot {
  return { tag, element, written: new Map(), originals: new Map(), isStale: true }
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
