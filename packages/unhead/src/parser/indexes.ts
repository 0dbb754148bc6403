import { readMarkup } from '../server/template/markup'
import { planOf, prepareWith } from '../server/template/prepare'
import type { SerializableHead } from '../types/schema'

/** A page, and the head input that was taken out of it. */
export interface PreparedHtmlTemplate {
  html: string
  input: SerializableHead
}

/** The same, with the places in `html` where a head's strings go. */
export interface PreparedHtmlTemplateWithIndexes extends PreparedHtmlTemplate {
  /** Each is -1 if its tag is not written. `headTagEnd` is where `</head>` starts. */
  indexes: Record<'htmlTagStart' | 'htmlTagEnd' | 'headTagEnd' | 'bodyTagStart' | 'bodyTagEnd' | 'bodyCloseTagStart', number>
  /** The `<!--app-html-->` or `<!--ssr-outlet-->` comment. */
  bodyOutlet?: Readonly<{ start: number, end: number }>
}

/** A template that has been read once, for any number of requests. */
export type PreparedTemplate = Readonly<PreparedHtmlTemplateWithIndexes>

/** Finds the tags as a browser would, so not in a comment, a script or an attribute. */
export function findIndexes(html: string): PreparedHtmlTemplateWithIndexes['indexes'] {
  const indexes = { htmlTagStart: -1, htmlTagEnd: -1, headTagEnd: -1, bodyTagStart: -1, bodyTagEnd: -1, bodyCloseTagStart: -1 }
  const reader = readMarkup(html, 0)
  for (let token = reader.next(); token; token = reader.next()) {
    const { kind, name, start, end } = token
    if (kind === 'open' && (name === 'html' || name === 'body') && indexes[`${name}TagStart`] < 0 && indexes.bodyTagStart < 0) {
      indexes[`${name}TagStart`] = start
      indexes[`${name}TagEnd`] = end
    }
    else if (kind === 'close' && name === 'head' && indexes.headTagEnd < 0 && indexes.bodyTagStart < 0) indexes.headTagEnd = start
    else if (kind === 'close' && name === 'body') indexes.bodyCloseTagStart = start
  }
  return indexes
}

/** Finds a page's boundaries, and takes nothing out. `body-close` leaves out the outlet, and `body-open` `</body>` too. */
export function parseHtmlForIndexes(html: string, mode: 'stream' | 'body-close' | 'body-open' = 'stream'): PreparedHtmlTemplateWithIndexes {
  const { outlet } = planOf(html).layout
  const indexes = findIndexes(html)
  if (mode === 'body-open') indexes.bodyCloseTagStart = -1
  return { html, input: {}, indexes, bodyOutlet: mode === 'stream' ? outlet : undefined }
}

/** `prepareTemplate` of `unhead/server`, with the `indexes` that `applyHeadToHtml` needs. */
export function prepareTemplate(html: string): PreparedTemplate {
  return prepareWith(html, ({ layout }) => ({ indexes: Object.freeze(findIndexes(html)), bodyOutlet: layout.outlet && Object.freeze({ ...layout.outlet }) }))
}
