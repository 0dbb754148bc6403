import type { Markup, MarkupReader } from './markup'
import type { Attribute, Span } from './tokenizer'
import { readMarkup } from './markup'
import { decodeText } from './references'

/** The `html` or `body` element, whose start tag may be missing or repeated. */
export interface Root {
  written: boolean
  /** Where a new attribute goes, or the start tag if it is not written. */
  insertAt: number
  /** The attributes of all its start tags; the first of a name counts. */
  attributes: Attribute[]
}

/** A title, meta, link, base, style, script or noscript of the template's head. */
export interface HeadElement extends Markup {
  /** Where a new tag may follow this one: absent if that would be outside the head. */
  after?: number
}

/** The offsets at which a template's parts begin and end, written or implied. */
export interface Layout {
  html: Root
  body: Root
  elements: HeadElement[]
  /** The scripts that are children of the body, where a client looks for its own too. */
  bodyScripts: Markup[]
  headStart: number
  headEnd: number
  bodyStart: number
  bodyEnd: number
  /** Whether a paragraph with no end tag is open at `bodyEnd`. */
  endsInParagraph: boolean
  /** Whether the page has frames in place of a body. */
  frameset: boolean
  /** The comment that marks the app's place. */
  outlet?: Span
}

const MANAGED = /^(?:title|meta|link|base|style|script|noscript)$/
const STAYS_IN_HEAD = /^(?:title|meta|link|base|style|script|template|noframes|basefont|bgsound)$/
const OUTLET = /^<!--\s*(?:app-html|ssr-outlet)\s*-->$/

/** Where a start tag takes a new attribute: last, unless a dangling `name=` would take that as its value. */
export function newAttributeOffset(html: string, { start, name, attributes }: Markup): number {
  const last = attributes.at(-1)
  return last && !html.slice(last.start, last.end).trimEnd().endsWith('=') ? last.end : start + 1 + name.length
}

function addStartTag(html: string, root: Root, tag: Markup): void {
  if (!root.written) root.insertAt = newAttributeOffset(html, tag)
  root.written = true
  for (const attribute of tag.attributes) root.attributes.push(attribute)
}

function noteComment(html: string, layout: Layout, { start, end }: Markup): void {
  if (!layout.outlet && OUTLET.test(html.slice(start, end))) layout.outlet = { start, end }
}

function skipSpaces(html: string, { start, end }: Span): number {
  const text = html.slice(start, end)
  return /[^\t\n\f\r ]/.test(decodeText(text, false)) ? start + text.search(/[^\t\n\f\r ]/) : end
}

/** Keeps new tags out of `<!--[if …]><!-->…<!--<![endif]-->`, which some browsers skip. */
function trackConditions(elements: HeadElement[]): (comment: string, end: number) => void {
  let depth = 0
  let first = 0
  return (comment, end) => {
    const opens = /^<!(?:--)?\[if\b/i.test(comment)
    if (opens === /\[endif\]/i.test(comment)) return
    if (opens) {
      if (!depth++) first = elements.length
    }
    else if (depth && !--depth) {
      for (const element of elements.slice(first)) element.after = end
    }
  }
}

/** Reads up to the first token of the body, and returns that. */
function scanHead(html: string, reader: MarkupReader, layout: Layout): Markup | undefined {
  const noteCondition = trackConditions(layout.elements)
  let htmlStart: number | undefined
  let headStart: number | undefined
  let headEnd: number | undefined
  let lastEnd = 0
  let token: Markup | undefined
  while ((token = reader.next())) {
    const { kind, name, start, end } = token
    if (kind === 'comment') {
      noteComment(html, layout, token)
      if (headStart !== undefined && headEnd === undefined) noteCondition(html.slice(start, end), end)
      continue
    }
    if (kind === 'text' && skipSpaces(html, token) === end) continue
    if (kind === 'close' && !/^(?:head|body|html|br)$/.test(name)) continue
    if (name === 'html' && kind === 'open') addStartTag(html, layout.html, token)
    else if (name === 'head') {
      headStart ??= kind === 'open' ? end : start
      if (kind === 'close') headEnd ??= start
    }
    else if (kind === 'open' && (STAYS_IN_HEAD.test(name) || (name === 'noscript' && headEnd === undefined))) {
      headStart ??= start
      if (MANAGED.test(name)) layout.elements.push({ ...token, after: headEnd === undefined ? end : undefined })
    }
    else break
    htmlStart ??= start
    lastEnd = end
  }
  layout.bodyStart = token?.kind === 'text' ? skipSpaces(html, token) : token?.start ?? html.length
  // With no body tag, the app's place is the first thing in the body.
  if (layout.outlet && layout.outlet.start >= lastEnd && token?.name !== 'body') layout.bodyStart = layout.outlet.start
  layout.body.insertAt = layout.bodyStart
  layout.headStart = headStart ?? layout.bodyStart
  layout.headEnd = headEnd ?? layout.bodyStart
  if (!layout.html.written) layout.html.insertAt = htmlStart ?? layout.bodyStart
  return token
}

function scanBody(html: string, reader: MarkupReader, layout: Layout, first: Markup | undefined): void {
  // Stray text, such as a placeholder, ends the head early. What is written before `</head>` was still meant for it.
  const displaced: HeadElement[] = []
  let ended = false
  function endAt(offset: number): void {
    layout.bodyEnd = Math.max(reader.foreignStart() ?? offset, layout.bodyStart)
    layout.endsInParagraph = reader.inParagraph()
    ended = true
  }
  for (let token = first; token; token = reader.next()) {
    const { kind, name } = token
    if (kind === 'comment') noteComment(html, layout, token)
    else if (kind === 'close') {
      if (name === 'body' || (name === 'html' && !ended)) endAt(token.start)
      else if (name === 'p') layout.endsInParagraph = false
      else if (name === 'head' && !layout.body.written) {
        for (const element of displaced.splice(0)) layout.elements.push(element)
        layout.bodyScripts.length = 0
      }
    }
    else if (kind === 'cut') {
      if (!ended) endAt(token.start)
    }
    else if (name === 'html') addStartTag(html, layout.html, token)
    else if (name === 'body') {
      if (!layout.body.written) {
        layout.bodyStart = token.end
        ended = false
      }
      addStartTag(html, layout.body, token)
    }
    else if (MANAGED.test(name)) {
      if (!layout.body.written) displaced.push(token)
      if (name === 'script' && !reader.inElement()) layout.bodyScripts.push(token)
    }
  }
  if (!ended) endAt(html.length)
}

/** Finds a template's parts where an HTML parser with scripting enabled would. */
export function scanTemplate(html: string): Layout {
  const layout: Layout = {
    html: { written: false, insertAt: 0, attributes: [] },
    body: { written: false, insertAt: 0, attributes: [] },
    elements: [],
    bodyScripts: [],
    headStart: 0,
    headEnd: 0,
    bodyStart: 0,
    bodyEnd: 0,
    endsInParagraph: false,
    frameset: false,
  }
  const reader = readMarkup(html, html.startsWith('\uFEFF') ? 1 : 0)
  const first = scanHead(html, reader, layout)
  layout.frameset = first?.name === 'frameset'
  scanBody(html, reader, layout, first)
  return layout
}
