import { TEXT } from '../client/values'
import { scanTemplate } from '../server/template/scan'
import { readAttributes, readContent, tagWith } from '../server/template/tags'
import type { Attribute } from '../server/template/tokenizer'
import { type Address, isCode, kindOf, type Section } from './protocol'

/** The HTML that a render without streaming gives. */
export interface Page {
  /** The page up to the start tag of the body at least, without the tags that are positioned in the body. */
  top: string
  bodyOpen: string
  bodyClose: string
}

/** An element as the browser would have parsed it. */
export interface ParsedElement {
  address: Address
  name: string
  section: Section | undefined
  /** Each attribute, class (`.name`) and style property (`;name`), and the text. */
  fields: Map<string, string>
  isCode: boolean
  html: string
}

function flatten(values: Record<string, string>): Map<string, string> {
  const { class: classes, style, ...rest } = values
  const fields = new Map(Object.entries(rest))
  const { props } = tagWith('htmlAttrs', { class: classes ?? null, style: style ?? null })
  for (const token of props.class ?? []) fields.set(`.${token}`, '')
  for (const [name, value] of props.style ?? []) if (value) fields.set(`;${name}`, value)
  return fields
}

function rootElement(name: string, attributes: readonly Attribute[]): ParsedElement {
  return { address: name, name, section: undefined, fields: flatten(readAttributes(attributes)), isCode: false, html: '' }
}

/** Reads a page back, so that patches follow whatever shaped its HTML: the template, a hook, the nonce, the escaping. */
export function parseElements({ top, bodyOpen, bodyClose }: Page): ParsedElement[] {
  const parsed: ParsedElement[] = []
  const counts = new Map<string, number>()
  for (const [section, html] of [['head', top], ['bodyOpen', bodyOpen], ['bodyClose', bodyClose]] as const) {
    const layout = scanTemplate(html)
    if (section === 'head') parsed.push(rootElement('html', layout.html.attributes), rootElement('body', layout.body.attributes))
    for (const element of layout.elements) {
      const { name, start, end } = element
      const values = readAttributes(element.attributes)
      const read = (attribute: string): string | undefined => values[attribute]
      const text = readContent(html, element) ?? ''
      const kind = (section === 'head' ? 'h' : 'b') + kindOf(name, read, text)
      const number = counts.get(kind) ?? 0
      counts.set(kind, number + 1)
      const fields = flatten(values)
      if (element.content) fields.set(TEXT, text)
      parsed.push({ address: `${kind}.${number}`, name, section, fields, isCode: isCode(name, read), html: html.slice(start, end) })
    }
  }
  return parsed
}
