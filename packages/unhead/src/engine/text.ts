import { type Tag, textOf } from './tag'

const REFERENCES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' }

/** Whether a script holds JSON. */
export function isJson({ props }: Tag): boolean {
  return !!props.type && /json\s*(?:;|$)|^(?:importmap|speculationrules)$/i.test(textOf(props.type))
}

function escapeScript(code: string): string {
  code = code.replace(/<\/(?=script)/gi, '<\\/')
  // After `<!--`, a `<script` would swallow the end tag. The escape means the same in names, strings and patterns.
  return code.includes('<!--') ? code.replace(/<(s)(?=cript[\s/>])/gi, (_, s) => s === 's' ? '<\\u0073' : '<\\u0053') : code
}

/**
 * What stands between the tags of a script, style or noscript in HTML. The client writes the same code as the server,
 * so that the two agree and one CSP hash fits both.
 */
export function rawText(tag: Tag): string {
  const text = tag.textContent || tag.innerHTML || ''
  if (tag.tag === 'noscript' && tag.textContent) return text.replace(/[&<>\r]/g, character => REFERENCES[character]!)
  if (!text.includes('<')) return text
  if (tag.tag === 'noscript') return text.replace(/<(?=\/noscript)/gi, '&lt;')
  if (tag.tag === 'style') return text.replace(/<\/(?=style)/gi, '<\\/')
  return isJson(tag) ? text.replaceAll('<', '\\u003C') : escapeScript(text)
}
