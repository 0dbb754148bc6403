import type { DefaultTreeAdapterTypes as Tree, Token } from 'parse5'
import { type Page, type Place, type Tag, tagOfElement } from 'unhead/internal'
import { scan, type Scan } from './scan'

/** A page for the rules, with the places of its tags. */
export interface ParsedPage extends Page {
  /** A tag's place, or that of the head. */
  placeOf: (tag?: Tag) => Place
  /** The first tag such as `<script/>`. */
  selfClosed: { name: string, place: Place } | undefined
  /** Whether it is only a piece of a page, such as a partial or a site-verification file. */
  isFragment: boolean
}

function placeAt(location: Token.Location | null | undefined): Place {
  return { line: location?.startLine ?? 1, column: location?.startCol ?? 1 }
}

function findIntruder(text: string, { head, opener, hasLateBody, elements }: Scan): Page['intruder'] {
  const place = opener?.sourceCodeLocation
  if (!opener || !place || head?.sourceCodeLocation?.endTag) return
  // HTML lets a page leave out `</head>` and `<body>`. The head ends early only if one of them is still to come.
  const end = head?.sourceCodeLocation ? text.search(/<\/head\s*>/i) : -1
  const isQuoted = elements.some(({ sourceCodeLocation: span }) => span && span.startOffset < end && end < span.endOffset)
  if (hasLateBody || (end > place.startOffset && !isQuoted))
    return { label: 'tagName' in opener ? `<${opener.tagName}>` : 'Stray text', place: placeAt(place) }
}

function textOf(text: string, element: Tree.Element, { titles }: Scan): string {
  const { startTag, endTag } = element.sourceCodeLocation!
  if (element.tagName === 'title') return titles.get(element) ?? ''
  return /^(?:style|(?:no)?script)$/.test(element.tagName) ? text.slice(startTag!.endOffset, endTag?.startOffset) : ''
}

/** Reads the tags of a page. Offsets count UTF-8, so that they do not depend on how the page was saved. */
export function parsePage(text: string, isXhtml: boolean): ParsedPage {
  const scanned = scan(text, isXhtml)
  const places = new Map<Tag | undefined, { place: Place, end: number }>()
  const tags: Tag[] = []
  let offset = 0
  let counted = 0
  for (const element of scanned.elements) {
    const inHead = element.parentNode === scanned.head
    // In the body, microdata describes the things on the page rather than the page.
    if (!inHead && element.attrs.some(({ name }) => name === 'itemprop')) continue
    const start = element.sourceCodeLocation!.startTag!
    offset += Buffer.byteLength(text.slice(counted, start.endOffset))
    counted = start.endOffset
    const body = textOf(text, element, scanned)
    const tag = tagOfElement(element.tagName, element.attrs, isXhtml ? body.replace(/<!\[CDATA\[|\]\]>/g, '') : body, inHead)
    tags.push(tag)
    places.set(tag, { place: placeAt(start), end: offset })
  }
  return {
    tags,
    intruder: findIntruder(text, scanned),
    isShell: scanned.hasContainer && !scanned.hasContent && tags.some(({ tag, props }) => tag === 'script' && !/json/i.test(String(props.type))),
    selfClosed: scanned.selfClosed && { name: scanned.selfClosed.tagName, place: placeAt(scanned.selfClosed.location) },
    endOf: tag => places.get(tag)?.end ?? 0,
    placeOf: tag => places.get(tag)?.place ?? placeAt(scanned.head?.sourceCodeLocation),
    isFragment: !scanned.isDocument && !scanned.hasLateBody && /\S/.test(text) && !tags.some(({ tag }) => tag === 'title' || tag === 'meta'),
  }
}
