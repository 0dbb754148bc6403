import type { AnyHead } from '../types/head'
import type { Tag } from './tag'

/** Whether a tag may replace or hide another, such as an element of the page. Only untrusted input is ever refused. */
export function mayDisplace(head: AnyHead, tag: Tag, other: Pick<Tag, 'tag' | 'props'>): boolean {
  return !tag.origin._safe || !!head.plugins.get('safe')?.mayDisplace?.(tag, other)
}
