import type { Attribute, Span } from './tokenizer'
import { readToken } from './tokenizer'

/** Text that takes the place of a part of the template. */
export interface Edit extends Span {
  readonly text: string
}

/** The written attributes of an element, and the offset where a new one goes. */
export interface Written {
  readonly attributes: readonly Attribute[]
  readonly insertAt: number
}

/** An edit that only adds text. */
export function insert(at: number, text: string): Edit {
  return { start: at, end: at, text }
}

/** Applies the edits that lie within `span`. Insertions at one offset keep their order. */
export function applyEdits(html: string, edits: readonly Edit[], span: Span): string {
  let output = ''
  let at = span.start
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < at || end > span.end) continue
    output += html.slice(at, start) + text
    at = end
  }
  return output + html.slice(at, span.end)
}

function splitPrinted(printed: string): Map<string, string> {
  const tag = `<a ${printed}>`
  const texts = new Map<string, string>()
  for (const { name, start, end } of readToken(tag, 0).attributes) if (!texts.has(name)) texts.set(name, tag.slice(start, end))
  return texts
}

/** The edits for just those attributes that differ between two printed forms, `before` being the template's. */
export function editAttributes(html: string, written: Written, before: string, after: string): Edit[] {
  if (before === after) return []
  const old = splitPrinted(before)
  const wanted = splitPrinted(after)
  const edits: Edit[] = []
  const unwritten = new Map(wanted)
  for (const { name, start, end } of written.attributes) {
    const isFirst = unwritten.delete(name)
    if (wanted.get(name) === old.get(name)) continue
    // In `a="b"c`, nothing but the quote keeps the two apart.
    const isApart = /[\t\n\f\r >]/.test(html.charAt(end))
    if (isFirst) edits.push({ start, end, text: wanted.get(name) + (isApart ? '' : ' ') })
    else edits.push({ start: isApart && html[start - 1] === ' ' ? start - 1 : start, end, text: '' })
  }
  for (const text of unwritten.values()) edits.push(insert(written.insertAt, ` ${text}`))
  return edits
}
