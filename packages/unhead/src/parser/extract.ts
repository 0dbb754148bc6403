import { planOf, type PreparedTemplate } from '../server/template/prepare'
import { readAttributes, readContent } from '../server/template/tags'
import { readToken } from '../server/template/tokenizer'
import { findIndexes, type PreparedHtmlTemplateWithIndexes } from './indexes'

/** The attributes in a start tag's text, with names in lower case and values as written. The first of a name counts. */
export function parseAttributes(text: string): Record<string, string> {
  // The text may end inside a quoted value.
  const tag = ['>', '">', '\'>'].map(ending => readToken(`<a ${text}${ending}`, 0)).find(({ kind }) => kind === 'open')
  const values: Record<string, string> = {}
  for (const { name, source } of tag?.attributes ?? []) if (!Object.hasOwn(values, name)) values[name] = source
  return values
}

/**
 * Moves the head's tags, but for `noscript`, and the attributes of `<html>` and `<body>` out of a page and into an
 * input. Character references are decoded, so that the input renders to the same values.
 */
export function parseHtmlForUnheadExtraction(template: string | PreparedTemplate, _deferBodyClose?: boolean): PreparedHtmlTemplateWithIndexes {
  const { html, layout } = planOf(template)
  const indexes = findIndexes(html)
  const input: Record<string, unknown> = {}
  const lists: Record<string, object[]> = {}
  const cuts: [start: number, end: number][] = []
  for (const name of ['html', 'body'] as const) {
    const start = indexes[`${name}TagStart`]
    const attributes = start < 0 ? [] : readToken(html, start).attributes
    if (!attributes.length) continue
    input[`${name}Attrs`] = readAttributes(attributes)
    cuts.push([start + `<${name}`.length, indexes[`${name}TagEnd`] - 1])
  }
  // With no `</head>` to put them back before, the tags stay.
  for (const element of layout.elements.filter(({ name, end }) => name !== 'noscript' && end <= indexes.headTagEnd)) {
    const { name, start, end } = element
    const values = readAttributes(element.attributes)
    const content = readContent(html, element) ?? ''
    if (name === 'title') input.title ??= content
    else if (name === 'base') input.base ??= values
    else (lists[name] ??= []).push({ ...values, ...name === 'script' && { innerHTML: content }, ...name === 'style' && { textContent: content } })
    cuts.push([start, end])
  }
  let rest = ''
  let from = 0
  for (const [start, end] of cuts.sort(([a], [b]) => a - b)) {
    // The indent of a tag goes with it.
    rest += html.slice(from, start).trimEnd()
    from = end
  }
  rest += html.slice(from)
  return { html: rest, input: { ...input, ...lists }, indexes: findIndexes(rest) }
}
