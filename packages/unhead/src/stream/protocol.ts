// What the server and the inline runtime have to agree on.
import { isCodeType } from '../client/elements'
import { asParsed } from '../client/values'
import { digest } from '../engine/fingerprint'

/** The window property that holds the runtime, unless `streamKey` names another. */
export const DEFAULT_STREAM_KEY = '__unhead__'

/** The head, the start of the body, or its end. */
export type Section = 'head' | 'bodyOpen' | 'bodyClose'

/** `html`, `body`, or an element's parent, the hash of its kind and its number among those of that kind. */
export type Address = string

/** The client's name for a value, the new value, and the hash of the value that the server has last seen. */
export type Change = [name: string, value: string | null, was?: string]

/** One step from the head that the browser has to the one that it should have. */
export type Step =
  | [verb: 'remove', Address]
  | [verb: 'update', Address, Change[]]
  | [verb: 'insert', Address, Change[], name: string]
    /** Puts an element behind another, or else at the edge of its section. */
  | [verb: 'place', Address, Section, after?: Address]
    /** Says that an element which came as HTML is a late one. */
  | [verb: 'note', Address]

/** The runtime, as it stands on the window. */
export interface Runtime {
  /** Applies a patch once: `steps` at once, and `closingSteps` when the end of the body has been parsed. */
  push: (number: number, steps: Step[], closingSteps?: Step[]) => void
  /** Takes back what no component has adopted, if the user has left the page or `isForced` is `true`. */
  check: (isForced?: unknown) => void
  /** Whether a patch has replaced this value of an element with this name. */
  replaced: (element: string, name: string, value: string | null) => boolean
}

/** A short stand-in for a text. */
export function hash(text: string | null | undefined): string {
  return typeof text === 'string' ? digest(asParsed(text)) : ''
}

/** Whether an element has run or loaded, so that moving it or taking it back would do harm. */
export function isCode(name: string, read: (attribute: string) => string | null | undefined): boolean {
  if (name === 'script') return isCodeType(read('type'))
  return name === 'style' || (name === 'link' && /stylesheet/i.test(read('rel') ?? ''))
}

/** A hash of what stays the same about an element for as long as it is one element. */
export function kindOf(name: string, read: (attribute: string) => string | null | undefined, text: string): string {
  const key = read('data-hid') || read('id')
  let parts: unknown[] = []
  if (name === 'meta') parts = [read('name') || read('property') || read('http-equiv'), read('media')]
  else if (name === 'script') parts = [read('type'), read('src'), text]
  else if (name === 'style' || name === 'noscript') parts = [key || text]
  // A link's `onload` may change its `rel`.
  else if (name === 'link' && read('rel') !== 'canonical') parts = [key || [read('onload') ? '' : read('rel'), read('hreflang') || read('href')]]
  return hash(`${name},${parts}`)
}
