import type { DefaultTreeAdapterTypes as Tree } from 'parse5'
import { type Page, type Tag, tagOfElement } from 'unhead/internal'
import { scan, type Scan } from './scan'

/** A page for the rules, with the places of its tags. */
export interface ParsedPage extends Page {
  /** A tag's line, or that of the head. */
  lineOf: (tag: Tag | undefined) => number
  /** Whether it is only a piece of a page, such as a partial or a site-verification file. */
  isFragment: boolean
}

function findIntruder(text: string, { head, opener, hasLateBody, elements }: Scan): Page['intruder'] {
  const place = opener?.sourceCodeLocation
  if (!opener || !place || head?.sourceCodeLocation?.endTag) return
  // HTML lets a page leave out `</head>` and `<body>`. The head ends early only if one of them is still to come.
  const end = head?.sourceCodeLocation ? text.search(/<\/head\s*>/i) : -1
  const isQuoted = elements.some(({ sourceCodeLocation: span }) => span && span.startOffset < end && end < span.endOffset)
  if (hasLateBody || (end > place.startOffset && !isQuoted))
    return { label: 'tagName' in opener ? `<${opener.tagName}>` : 'Stray text', line: place.startLine }
}

function textOf(text: string, element: Tree.Element, { titles }: Scan): string {
  const { startTag, endTag } = element.sourceCodeLocation!
  if (element.tagName === 'title') return titles.get(element) ?? ''
  return /^(?:style|(?:no)?script)$/.test(element.tagName) ? text.slice(startTag!.endOffset, endTag?.startOffset) : ''
}

/** Reads the tags of a page. Offsets count UTF-8, so that they do not depend on how the page was saved. */
export function parsePage(text: string): ParsedPage {
  const scanned = scan(text)
  const places = new Map<Tag | undefined, { line: number, offset: number }>()
  const tags: Tag[] = []
  let offset = 0
  let counted = 0
  for (const element of scanned.elements) {
    const inHead = element.parentNode === scanned.head
    // In the body, microdata describes the things on the page rather than the page.
    if (!inHead && element.attrs.some(({ name }) => name === 'itemprop')) continue
    const { startLine, startOffset } = element.sourceCodeLocation!
    offset += Buffer.byteLength(text.slice(counted, startOffset))
    counted = startOffset
    const tag = tagOfElement(element.tagName, element.attrs, textOf(text, element, scanned), inHead)
    tags.push(tag)
    places.set(tag, { line: startLine, offset })
  }
  return {
    tags,
    intruder: findIntruder(text, scanned),
    offsetOf: tag => places.get(tag)?.offset ?? 0,
    lineOf: tag => places.get(tag)?.line ?? scanned.head?.sourceCodeLocation?.startLine ?? 1,
    isFragment: !scanned.isDocument && !scanned.hasLateBody && /\S/.test(text) && !tags.some(({ tag }) => tag === 'title' || tag === 'meta'),
  }
}
