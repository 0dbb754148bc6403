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

/** Attributes as HTML, each with a space before it. `marksEvents` is for elements that load something. */
export function printProps(props: Props, marksEvents = false): string {
  let html = ''
  for (const name in props) {
    if (!isOwn(props, name)) continue
    const value = props[name]
    if (typeof value === 'string') {
      html += value || name.startsWith('data-') ? ` ${name}="${escapeAttribute(value)}"` : ` ${name}`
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

/** Elements as HTML, one to a line. Each joined string costs twice, now and when the page is flattened, so there are few. */
function printLines(tags: readonly Tag[]): string {
  let html = ''
  let trail = ''
  for (const tag of tags) {
    const { cast } = tag
    if (cast?.props === tag.props && html) {
      const { mould } = cast
      html = html + (trail === '">' ? mould.closingLead : trail + mould.lead) + escapeAttribute(cast.value)
      trail = mould.trail
    }
    else {
      html = (html && html + `${trail}\n`) + printTag(tag)
      trail = ''
    }
  }
  return html + trail
}

/** Resolved tags as the five strings of a page. */
export function printTags(tags: readonly Tag[], separator: string): SSRHeadPayload {
  const head: Tag[] = []
  let [bodyTags, bodyTagsOpen, htmlAttrs, bodyAttrs] = ['', '', '', '']
  for (const tag of tags) {
    if (tag.cast?.props === tag.props && !tag.tagPosition) head.push(tag)
    else if (tag.tag === 'htmlAttrs') htmlAttrs += printProps(tag.props)
    else if (tag.tag === 'bodyAttrs') bodyAttrs += printProps(tag.props)
    else if (isBlank(tag)) continue
    else if (positionOf(tag) === 'head') head.push(tag)
    else if (tag.tagPosition === 'bodyOpen') bodyTagsOpen = (bodyTagsOpen && bodyTagsOpen + separator) + printTag(tag)
    else bodyTags = (bodyTags && bodyTags + separator) + printTag(tag)
  }
  return { headTags: separator ? printLines(head) : head.map(printTag).join(''), bodyTags, bodyTagsOpen, htmlAttrs, bodyAttrs }
}
