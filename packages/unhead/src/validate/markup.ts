import { escapeHtml } from '../server/print'

/** HTML that is safe to write. It is an object, so that a page's text cannot pass for it. */
export interface Markup {
  html: string
}

type Part = Markup | string | number | false | undefined | Part[]

function print(part: Part): string {
  if (Array.isArray(part)) return part.map(print).join('')
  if (part === false || part === undefined) return ''
  return typeof part === 'object' ? part.html : escapeHtml(String(part))
}

/** A template tag that escapes every value but other markup. */
export function markup(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return { html: strings.map((text, index) => text.replace(/\n\s+/g, '\n') + print(parts[index])).join('') }
}
