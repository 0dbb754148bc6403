import { isSet, type Tag } from '../engine/tag'
import { rawText } from '../engine/text'

/**
 * What a tag says about an element, in the smallest pieces that can be owned. A name is an attribute, `.` and a class,
 * `;` and a style property, or one of the two below. `null` means absent.
 */
export type Values = Map<string, string | null>

/** The element's text. */
export const TEXT = '#text'
/** The markup inside a `<noscript>`. */
export const MARKUP = '#markup'

/** A value as it stands on an element. */
export function readValue(element: HTMLElement, name: string): string | null {
  const rest = name.slice(1)
  if (name === TEXT) return element.textContent
  if (name === MARKUP) return element.innerHTML
  if (name[0] === '.') return element.classList.contains(rest) ? '' : null
  if (name[0] === ';') return element.style.getPropertyValue(rest) + (element.style.getPropertyPriority(rest) && '!important') || null
  return element.getAttribute(name)
}

/** Unlike `textContent`, a text node is no Trusted Types sink. A script is checked when it gains a node, so that is kept. */
function writeText(element: HTMLElement, text: string): void {
  const node = element.firstChild as Text | null
  if (node?.data && !node.nextSibling) node.data = text
  else element.replaceChildren(...text && [text])
}

/** Writes an attribute, a class, a style property or the text. */
export function writeValue(element: HTMLElement, name: string, value: string | null): void {
  const rest = name.slice(1)
  const attribute = name[0] === '.' ? 'class' : name[0] === ';' && 'style'
  if (name[0] === '#') writeText(element, value ?? '')
  else if (name[0] === '.') element.classList.toggle(rest, value !== null)
  else if (attribute) {
    // A value may hold fallbacks, as in `100vh;height:100dvh`. The browser keeps the last that it understands.
    for (const choice of (value ?? '').split(`${name}:`)) element.style.setProperty(rest, ...choice.split(/!\s*(important)$/i) as [string])
  }
  else if (value === null) element.removeAttribute(name)
  else element.setAttribute(name, value)
  if (attribute && element.getAttribute(attribute) === '') element.removeAttribute(attribute)
}

/** The browser spells values its own way and expands shorthands, so it is asked what the declarations come to. */
function addStyleValues(values: Values, styles: Map<string, string>, document: Document): void {
  const scratch = document.createElement('p')
  for (const [property, value] of styles) {
    const name = `;${property}`
    writeValue(scratch, name, value)
    // A shorthand that holds a variable has no longhand values until it is used.
    if (!value || value.includes('var(')) values.set(name, readValue(scratch, name))
  }
  for (const property of Array.from(scratch.style)) {
    const value = readValue(scratch, `;${property}`)
    if (value) values.set(`;${property}`, value)
  }
}

/** The values of a tag. Handlers are not among them, nor the nonce, which browsers hide. */
export function valuesOf(tag: Tag, document: Document): Values {
  const values: Values = new Map()
  for (const name of tag.hiddenClasses ?? []) values.set(`.${name}`, null)
  for (const name in tag.props) {
    const value = tag.props[name]
    if (value instanceof Set) for (const token of value) values.set(`.${token}`, '')
    else if (value instanceof Map) addStyleValues(values, value, document)
    else if (typeof value !== 'function' && name !== 'nonce') values.set(name, value === true ? '' : isSet(value) ? value as string : null)
  }
  if (tag.tag === 'script' || tag.tag === 'style') values.set(TEXT, rawText(tag))
  else if (tag.textContent) values.set(TEXT, `${tag.textContent}`)
  else if (tag.tag === 'noscript') values.set(MARKUP, rawText(tag))
  return values
}

/** Text as it comes out of UTF-8 and the HTML parser. */
export function asParsed(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/[\0\uD800-\uDFFF]/gu, '\uFFFD')
}

/** Whether two values are the same, but for what the trip through HTML does to text. */
export function isSame(a: string | null | undefined, b: string | null | undefined): boolean {
  return a === b || (!!a && !!b && asParsed(a) === asParsed(b))
}
