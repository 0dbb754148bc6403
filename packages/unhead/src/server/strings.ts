import { adoptTag } from '../engine/entry'
import { weigh } from '../engine/order'
import type { HeadTag } from '../types/tag'
import { printProps, printTag } from './print'

/** One tag as HTML. */
export function tagToString(tag: HeadTag): string {
  return printTag(adoptTag(tag, {}))
}

/** Attributes as HTML, each with a space before it. */
export function propsToString(props: Record<string, unknown>): string {
  return printProps(adoptTag({ tag: 'htmlAttrs', props } as HeadTag, {}).props)
}

/** A tag's weight in the default order, lowest first. A `tagWeight` option can fall back on it. */
export function capoTagWeight(tag: HeadTag): number {
  return weigh(adoptTag(tag, {}))
}
