export { applyHeadToHtml } from './apply'
export { parseAttributes, parseHtmlForUnheadExtraction } from './extract'
export { parseHtmlForIndexes, type PreparedHtmlTemplate, type PreparedHtmlTemplateWithIndexes, type PreparedTemplate, prepareTemplate } from './indexes'

/** Unhead's numbers for the elements of a template. Nothing here reads them. */
export const TagIdMap = { html: 0, head: 1, title: 4, meta: 5, body: 44, script: 52, style: 53, link: 54, base: 56 } as const
