import type { SSRHeadPayload } from '../types/hooks'
import type { PreparedHtmlTemplateWithIndexes } from './indexes'

/**
 * Writes a rendered head into a parsed page. The attributes replace those of `<html>` and `<body>`, nothing is
 * deduped, and a string whose tag is not written is left out.
 */
export function applyHeadToHtml(template: PreparedHtmlTemplateWithIndexes, head: Omit<SSRHeadPayload, 'bodyTagsOpen'> & { bodyTagsOpen?: string }): string {
  const { html, indexes } = template
  const replacements: [start: number, end: number, text: string][] = [
    [indexes.htmlTagStart, indexes.htmlTagEnd, `<html${head.htmlAttrs}>`],
    [indexes.headTagEnd, indexes.headTagEnd, head.headTags],
    [indexes.bodyTagStart, indexes.bodyTagEnd, `<body${head.bodyAttrs}>${head.bodyTagsOpen ? `\n${head.bodyTagsOpen}` : ''}`],
    [indexes.bodyCloseTagStart, indexes.bodyCloseTagStart, head.bodyTags],
  ]
  let page = ''
  let from = 0
  for (const [start, end, text] of replacements.filter(([start]) => start >= 0).sort(([a], [b]) => a - b)) {
    page += html.slice(from, start) + text
    from = end
  }
  return page + html.slice(from)
}
