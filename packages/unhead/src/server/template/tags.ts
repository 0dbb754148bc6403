import { attributeName, rebuildTag, setAttribute } from '../../engine/attributes'
import { finishTags, type TagWeight } from '../../engine/entry'
import { metaName } from '../../engine/identity'
import { createTag, type Tag, textOf } from '../../engine/tag'
import type { TagKey } from '../../types/tag'
import { declaresCharset } from '../charset'
import { decodeRawText, decodeText } from './references'
import type { HeadElement } from './scan'
import type { Attribute } from './tokenizer'

/** The options of the template's entry, which ranks above the server's defaults and below all others. The rank is its id too. */
export const ORIGIN: { readonly rank: number } = { rank: -1 }

/** A tag that may come from the template. Every copy that the engine or a hook makes carries `element` along. */
export interface TemplateTag extends Tag {
  /** The index of the element that the tag was read from. */
  element?: number
}

/** Attributes as a browser reads them. Those that an entry could not name are left out, and so never edited. */
export function readAttributes(attributes: readonly Attribute[]): Record<string, string> {
  const values: Record<string, string> = {}
  for (const { name, source } of attributes) {
    if (attributeName(name) === name && !Object.hasOwn(values, name)) values[name] = decodeText(source, true)
  }
  return values
}

/** The text of a title, or the code of a script, style or noscript. */
export function readContent(html: string, { name, content }: HeadElement): string | undefined {
  const source = content && html.slice(content.start, content.end)
  return source && (name === 'title' ? decodeText(source, false) : decodeRawText(source))
}

/** A tag with these attributes. It bypasses normalizing, to which an attribute such as `key` would mean more. */
export function tagWith(name: TagKey, values: Record<string, string | null>): TemplateTag {
  const tag = createTag(name, ORIGIN)
  for (const [key, value] of Object.entries(values)) setAttribute(tag, key, value)
  return tag
}

/** The tag for an element. One of the head's has an `index`. */
export function tagOfElement(html: string, element: HeadElement, index?: number): TemplateTag {
  const tag = tagWith(element.name as TagKey, readAttributes(element.attributes))
  tag.element = index
  // Without a value the engine would drop the tag; as a blank one it stays until an entry replaces it.
  if (tag.tag === 'meta') tag.props.content ??= null
  if (tag.tag === 'link') tag.props.href ??= null
  tag.key = textOf(tag.props['data-hid']) || undefined
  tag[tag.tag === 'title' ? 'textContent' : 'innerHTML'] = readContent(html, element)
  return tag
}

/** Blank tags that keep the default charset and viewport away from a template that has its own. */
export function hideDefaults(tags: readonly Tag[]): Tag[] {
  const blanks = tags.some(declaresCharset) ? [tagWith('meta', { charset: null })] : []
  if (tags.some(({ tag, props }) => tag === 'meta' && metaName(props) === 'viewport')) blanks.push(tagWith('meta', { name: 'viewport', content: null }))
  return blanks
}

/** Finished copies of a template's tags. Duplicates become a list, so that they stay together or lose together. */
export function finishTemplateTags(fresh: readonly Tag[], tagWeight?: TagWeight): Tag[] {
  const copies = fresh.map(rebuildTag)
  const pragmas = copies.filter(tag => declaresCharset(tag) && !tag.props.charset)
  if (pragmas.length) copies.push(tagWith('meta', { charset: null }))
  const tags = finishTags(copies, tagWeight)
  for (const tag of pragmas) tag.list = 'charset'
  const firsts = new Map<string, Tag>()
  for (const [index, tag] of tags.entries()) {
    const first = firsts.get(tag.identity)
    if (first) {
      tag.list = first.list ??= first.identity
      tag.identity += `\nduplicate ${index}`
    }
    else {
      firsts.set(tag.identity, tag)
    }
  }
  return tags
}
