import type { Props, Tag } from '../engine/tag'
import { rawText } from '../engine/text'
import { isOwn } from './own'

const NEEDS_ESCAPE = /[&"<\r]/

const REFERENCES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\'': '&#x27;', '/': '&#x2F;', '\r': '&#13;' }

/** Replaces the characters that `special`, a global pattern, matches with character references. */
function escapeWith(text: string, special: RegExp): string {
  return text.replace(special, character => REFERENCES[character]!)
}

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
