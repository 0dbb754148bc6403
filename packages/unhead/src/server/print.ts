import { isOwn } from '../engine/read'
import { isBlank, positionOf, type Props, type Tag } from '../engine/tag'
import { escapeWith, rawText } from '../engine/text'
import type { SSRHeadPayload } from '../types/hooks'

const NEEDS_ESCAPE = /[&"<\r]/

/** Escapes text for use between tags or inside a quoted attribute. */
export function escapeHtml(text: string): string {
  return /[&<>"'/\r]/.test(text) ? escapeWith(text, /[&<>"'/\r]/g) : text
}

/** Escapes a double-quoted attribute value. `<` too, so that no later scan of the page takes a value for markup. */
export function escapeAttribute(value: string): string {
  return NEEDS_ESCAPE.test(value) ? escapeWith(value, /[&"<\r]/g) : value
}

/** The text of a `class` or `style` attribute. */
export function joinTokens(value: Set<string> | Map<string, string>): string {
  let text = ''
  if (value instanceof Set) for (const name of value) text += text ? ` ${name}` : name
  else for (const [name, item] of value) if (item) text += `${text && ';'}${name}:${item}`
  return text
}

/** Each string that is joined costs twice, now and when the page is flattened, so the common ones are written out. */
function opening(name: string): string {
  switch (name) {
    case 'content': return ' content="'
    case 'name': return ' name="'
    case 'rel': return ' rel="'
    case 'href': return ' href="'
    case 'property': return ' property="'
    default: return ` ${name}="`
  }
}

/** Attributes as HTML, each with a space before it. `marksEvents` is for elements that load something. */
export function printProps(props: Props, marksEvents = false): string {
  let html = ''
  for (const name in props) {
    if (!isOwn(props, name)) continue
    const value = props[name]
    if (typeof value === 'string') {
      html += value || name.startsWith('data-') ? `${opening(name)}${escapeAttribute(value)}"` : ` ${name}`
    }
    else if (value === true) {
      html += ` ${name}`
    }
    else if (typeof value === 'function') {
      // Leaves a trace, so that the client can replay an event that came before it.
      if (marksEvents && (name === 'onload' || name === 'onerror')) html += ` ${name}="this.dataset.${name}fired = true"`
    }
    else if (value) {
      const text = joinTokens(value)
      if (text) html += ` ${name}="${escapeAttribute(text)}"`
    }
  }
  return html
}

/** One element as HTML. */
export function printTag(tag: Tag): string {
  const name = tag.tag
  const attributes = printProps(tag.props, true)
  if (name === 'meta') return `<meta${attributes}>`
  if (name === 'link') return `<link${attributes}>`
  if (name === 'base') return `<base${attributes}>`
  return `<${name}${attributes}>${name === 'title' ? escapeHtml(`${tag.textContent ?? ''}`) : rawText(tag)}</${name}>`
}

/** Resolved tags as the five strings of a page. */
export function printTags(tags: readonly Tag[], separator: string): SSRHeadPayload {
  let [headTags, bodyTags, bodyTagsOpen, htmlAttrs, bodyAttrs] = ['', '', '', '', '']
  for (const tag of tags) {
    const { pair } = tag
    const position = positionOf(tag)
    // Most tags come this way.
    if (pair?.props === tag.props && position === 'head' && headTags && separator === '\n') {
      headTags = `${headTags}${pair.mould.lead}${escapeAttribute(pair.value)}">`
    }
    else if (tag.tag === 'htmlAttrs') htmlAttrs += printProps(tag.props)
    else if (tag.tag === 'bodyAttrs') bodyAttrs += printProps(tag.props)
    else if (isBlank(tag)) continue
    else if (position === 'head') headTags = (headTags && headTags + separator) + printTag(tag)
    else if (position === 'bodyOpen') bodyTagsOpen = (bodyTagsOpen && bodyTagsOpen + separator) + printTag(tag)
    else bodyTags = (bodyTags && bodyTags + separator) + printTag(tag)
  }
  return { headTags, bodyTags, bodyTagsOpen, htmlAttrs, bodyAttrs }
}
