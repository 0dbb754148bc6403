import { tagToString } from 'unhead/server'
import type { ResolvableHead } from 'unhead/types'
import { dedupeKey, resolveTags } from 'unhead/utils'
import type { Head } from './define'
import { headOf } from './head'
import { fromEngine, type HeadTag } from './tag'

/** Half of the 1,024 bytes in which a browser looks for the charset; the rest is for what precedes the tags. */
const CHARSET_BYTES = 512

/**
 * The tags of a head by kind, from the title to the scripts, each with its text in `props.children`.
 * @example
 * generateTags({ title: 'Shoes' }) // [{ tag: 'title', props: { children: 'Shoes' } }]
 */
export function generateTags(input: Head | ResolvableHead): HeadTag[] {
  return resolveTags(headOf(input)).map((source) => {
    const { children, key, ...tag } = fromEngine(source, true)
    if (children) tag.props.children = children
    if (key) tag.props.key = key
    if (tag.tagPosition === 'bodyClose') tag.props.body = true
    return tag
  })
}

/**
 * The elements of a head as escaped HTML, one to a line.
 * @example
 * generateHtml({ title: 'Q&A' }) // '<title>Q&amp;A</title>'
 */
export function generateHtml(input: Head | ResolvableHead): string {
  const tags = resolveTags(headOf(input)).filter(({ tag }) => tag !== 'htmlAttrs' && tag !== 'bodyAttrs')
  const lines = tags.map(tagToString)
  const charset = tags.findIndex(tag => tag.tag === 'meta' && dedupeKey(tag) === 'charset')
  if (new TextEncoder().encode(lines.slice(0, charset + 1).join('\n')).length > CHARSET_BYTES)
    lines.unshift(...lines.splice(charset, 1))
  return lines.join('\n')
}
