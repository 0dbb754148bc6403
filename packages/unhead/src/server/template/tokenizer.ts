/** A part of the template, from the offset `start` up to `end`. */
export interface Span {
  readonly start: number
  readonly end: number
}

/** An attribute with its name in lower case and its value still encoded. */
export interface Attribute extends Span {
  readonly name: string
  readonly source: string
}

/** A piece of markup; `cut` is one that the template ends in, and a doctype counts as a comment. */
export interface Token extends Span {
  readonly kind: 'text' | 'open' | 'close' | 'comment' | 'cut'
  readonly name: string
  readonly attributes: readonly Attribute[]
  readonly selfClosing: boolean
}

// Each pattern is one run of one character class, or of a fixed length, so none can backtrack.
const SPACES = /[\t\n\f\r ]*/y
const SEPARATORS = /[\t\n\f\r /]*/y
const TAG_NAME = /[^\t\n\f\r />]*/y
const ATTRIBUTE_NAME = /[^\t\n\f\r />=]*/y
const BARE_VALUE = /[^\t\n\f\r >]*/y
const MARKUP = /<[a-z!?/]/gi
const COMMENT_END = /--!?>/g
const SCRIPT_MARK = /<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi
const END_TAG = /<\/([a-z]{3,8})[\t\n\f\r />]/gi

function skip(run: RegExp, html: string, from: number): number {
  run.lastIndex = from
  return run.test(html) ? run.lastIndex : from
}

function find(pattern: RegExp, html: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from
  return pattern.exec(html)
}

function lowerCase(name: string): string {
  return /[A-Z]/.test(name) ? name.replace(/[A-Z]/g, letter => letter.toLowerCase()) : name
}

function plain(kind: Token['kind'], start: number, end: number): Token {
  return { kind, start, end, name: '', attributes: [], selfClosing: false }
}

function readUpTo(ending: string, kind: Token['kind'], html: string, start: number): Token {
  const at = html.indexOf(ending, start)
  return at < 0 ? plain('cut', start, html.length) : plain(kind, start, at + ending.length)
}

function readComment(html: string, start: number): Token {
  if (html.startsWith('>', start + 4) || html.startsWith('->', start + 4)) return readUpTo('>', 'comment', html, start)
  return find(COMMENT_END, html, start + 4) ? plain('comment', start, COMMENT_END.lastIndex) : plain('cut', start, html.length)
}

function readAttribute(html: string, start: number): Attribute {
  const nameEnd = skip(ATTRIBUTE_NAME, html, start + 1)
  const name = lowerCase(html.slice(start, nameEnd))
  const equals = skip(SPACES, html, nameEnd)
  if (html[equals] !== '=') return { name, source: '', start, end: nameEnd }
  const from = skip(SPACES, html, equals + 1)
  const quote = html[from]
  if (quote === '"' || quote === "'") {
    const end = html.indexOf(quote, from + 1) + 1 || html.length
    return { name, source: html.slice(from + 1, end - 1), start, end }
  }
  const end = skip(BARE_VALUE, html, from)
  return { name, source: html.slice(from, end), start, end }
}

function readTag(kind: 'open' | 'close', html: string, start: number, nameStart: number): Token {
  let at = skip(TAG_NAME, html, nameStart)
  const name = lowerCase(html.slice(nameStart, at))
  const attributes: Attribute[] = []
  while (true) {
    const next = skip(SEPARATORS, html, at)
    if (next >= html.length) return plain('cut', start, html.length)
    if (html[next] === '>') return { kind, start, end: next + 1, name, attributes, selfClosing: next > at && html[next - 1] === '/' }
    const attribute = readAttribute(html, next)
    attributes.push(attribute)
    at = attribute.end
  }
}

/** Reads the token at `start`; only SVG and MathML, which are `foreign`, know CDATA sections. */
export function readToken(html: string, start: number, foreign = false): Token {
  const markup = find(MARKUP, html, start)?.index ?? html.length
  if (markup > start) return plain('text', start, markup)
  const second = html[start + 1]
  if (second === '/') {
    if (/[a-z]/i.test(html.charAt(start + 2))) return readTag('close', html, start, start + 2)
  }
  else if (second !== '!' && second !== '?') return readTag('open', html, start, start + 1)
  if (html.startsWith('<!--', start)) return readComment(html, start)
  if (foreign && html.startsWith('<![CDATA[', start)) return readUpTo(']]>', 'text', html, start)
  return readUpTo('>', 'comment', html, start)
}

// After `<!--`, a `<script` takes the next `</script` for itself, until `-->`.
function findScriptEnd(html: string, from: number): number | undefined {
  let escaped = false
  let nested = false
  for (let mark = find(SCRIPT_MARK, html, from); mark; mark = SCRIPT_MARK.exec(html)) {
    const text = mark[0]
    if (text === '<!') escaped = true
    else if (text === '-->') escaped = nested = false
    else if (text[1] !== '/') nested = escaped
    else if (nested) nested = false
    else return mark.index
  }
}

function findTextEnd(html: string, from: number, name: string): number | undefined {
  for (let mark = find(END_TAG, html, from); mark; mark = END_TAG.exec(html)) {
    if (mark[1]?.toLowerCase() === name) return mark.index
  }
}

/** Reads the end tag of an element that holds only text, such as a script or a title. */
export function readTextEnd(html: string, { name, end }: Token): Token {
  const at = name === 'script' ? findScriptEnd(html, end) : findTextEnd(html, end, name)
  return at === undefined ? plain('cut', end, html.length) : readToken(html, at)
}
