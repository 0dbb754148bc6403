import { nonceKind } from '../engine/nonce'
import { createTag, isAttributes, isBlank, isSet, type Props, type Tag, textOf, withProp } from '../engine/tag'
import type { TemplateTag } from './template/tags'

/**
 * Does for all elements what an inline `onload` does for one: keeps an event that comes before the client. Neither event
 * bubbles, but both can be captured. The text never varies, so one hash allows it on every page.
 */
export const RECORDER = 'for(let t of["load","error"])document.addEventListener(t,e=>e.target[Symbol.for("unhead."+t)]=e,!0)'

/** The weight of the viewport, the last of the metas that have to come first. */
const LEADING = -15

/** Whether printing the tag as it is would write an inline handler. */
export function hasLoadHandler(tag: Tag): boolean {
  return (typeof tag.props.onload === 'function' || typeof tag.props.onerror === 'function') && !isAttributes(tag) && !isBlank(tag)
}

function withoutHandlers(tag: Tag): Tag {
  if (!hasLoadHandler(tag)) return tag
  return { ...tag, props: Object.fromEntries(Object.entries(tag.props).filter(([, value]) => typeof value !== 'function')) }
}

function withRecorder(tags: Tag[], props: Props = {}, code = RECORDER): Tag[] {
  if (!tags.some(hasLoadHandler)) return tags
  // Behind a stylesheet an inline script would stop the parser, and in a template only heavy tags go further down.
  const place = tags.findIndex(tag => tag.tag !== 'meta' || tag.weight > LEADING || hasLoadHandler(tag))
  return tags.map(withoutHandlers).toSpliced(place, 0, { ...createTag('script', {}, props), innerHTML: code, weight: -Infinity })
}

/** A script that brings its own nonce tells of a strict policy too, and that nonce allows the recorder, which leaves no element. */
export function withOwnNonce(tags: Tag[]): Tag[] {
  const nonce = textOf(tags.find(tag => tag.tag === 'script' && tag.props.nonce)?.props.nonce)
  return nonce ? withRecorder(tags, { nonce }, `${RECORDER};document.currentScript.remove()`) : tags
}

function takesNonce(tag: TemplateTag): boolean {
  if (!nonceKind(tag) || isBlank(tag)) return false
  const { nonce } = tag.props
  // We do not write a template's tags, so we vouch only for those that ask for it.
  return tag.element === undefined ? nonce === undefined || nonce === '' || nonce === true : isSet(nonce)
}

/** The tags as a strict policy needs them: with no inline handler of ours, and with the nonce if there is one. */
export function secureTags(tags: Tag[], nonce: string | undefined): Tag[] {
  return withRecorder(tags).map(tag => nonce && takesNonce(tag) ? withProp(tag, 'nonce', nonce) : tag)
}
