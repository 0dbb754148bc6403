import { markup, type Markup } from 'unhead/internal'
import { isRoot, textIn } from './elements'

const MAX_TEXT = 400
/** How many characters show on each side of a difference. */
const CONTEXT = 60

/** A text that is short enough for a row. */
export function shorten(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}… (${text.length.toLocaleString('en')} characters)` : text
}

/** Marks the part of a text that differs from another, and leaves out what is far from it. */
function markDifference(text: string, other: string): Markup {
  if (text === other) return markup`${shorten(text)}`
  const [own, theirs] = [[...text], [...other]]
  const shortest = Math.min(own.length, theirs.length)
  let [start, tail] = [0, 0]
  while (start < shortest && own[start] === theirs[start]) start++
  while (start + tail < shortest && own.at(-1 - tail) === theirs.at(-1 - tail)) tail++
  const end = own.length - tail
  const part = (from: number, to: number): string => own.slice(Math.max(from, 0), to).join('')
  return markup`${start > CONTEXT && '…'}${part(start - CONTEXT, start)}<mark>${shorten(part(start, end))}</mark>${part(end, end + CONTEXT)}${tail > CONTEXT && '…'}`
}

/** An element as coloured source code, with a mark on what differs from `other`. */
export function drawElement(element: Element, other: Element = element): Markup {
  const drawValue = (text: string, otherText: string): Markup => markup`<bdi class="value">${markDifference(text, otherText)}</bdi>`
  const attributes = [...element.attributes].map(({ name, value }) =>
    markup` <span class="attribute">${name}</span>${!!value && markup`="${drawValue(value, other.getAttribute(name) ?? '')}"`}`)
  const hasEnd = !isRoot(element) && !element.matches('base, link, meta')
  const end = hasEnd && markup`${drawValue(textIn(element).trim(), textIn(other).trim())}&lt;/<b>${element.localName}</b>&gt;`
  return markup`<code class="tag">&lt;<b>${element.localName}</b>${attributes}&gt;${end}</code>`
}
