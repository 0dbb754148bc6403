import { isSet, type Tag } from '../engine/tag'
import { rawText } from '../engine/text'

/**
 * What a tag says about an element, in the smallest pieces that can be owned. A name is an attribute, `.` and a class,
 * `;` and a style property, or one of the two below; `null` means absent.
 */
export type Facts = Map<string, string | null>

/** The element's text. */
export const TEXT = '#text'
/** The markup inside a `<noscript>`. */
export const MARKUP = '#markup'

function readStyle({ style }: HTMLElement, name: string): string | null {
  const value = style.getPropertyValue(name)
  return value ? value + (style.getPropertyPriority(name) && '!important') : null
}

function writeStyle({ style }: HTMLElement, name: string, value: string | null): void {
  const [text, flag] = (value ?? '').split(/!\s*(important)$/i)
  style.setProperty(name, text!, flag ? 'important' : '')
}

/** The browser spells values its own way and expands shorthands, so it is asked what the declarations come to. */
function addStyleFacts(facts: Facts, styles: Map<string, string>, document: Document): void {
  const scratch = document.createElement('p')
  for (const [name, value] of styles) {
    for (const text of value.split(`;${name}:`)) writeStyle(scratch, name, text)
    // A shorthand that holds a variable has no longhand values until it is used.
    if (!value || value.includes('var(')) facts.set(`;${name}`, readStyle(scratch, name))
  }
  for (const name of Array.from(scratch.style)) {
    const value = readStyle(scratch, name)
    if (value) facts.set(`;${name}`, value)
  }
}

/** The facts of a tag. Handlers are not among them, nor the nonce, which browsers hide. */
export function factsOf(tag: Tag, document: Document): Facts {
  const facts: Facts = new Map()
  for (const name of tag.hiddenClasses ?? []) facts.set(`.${name}`, null)
  for (const name of Object.keys(tag.props)) {
    const value = tag.props[name]
    if (value instanceof Set) for (const token of value) facts.set(`.${token}`, '')
    else if (value instanceof Map) addStyleFacts(facts, value, document)
    else if (typeof value !== 'function' && name !== 'nonce') facts.set(name, value === true ? '' : isSet(value) ? value as string : null)
  }
  if (tag.tag === 'script' || tag.tag === 'style') facts.set(TEXT, rawText(tag))
  else if (tag.tag === 'noscript' && !tag.textContent) facts.set(MARKUP, rawText(tag))
  else if (tag.textContent) facts.set(TEXT, `${tag.textContent}`)
  return facts
}

/** A fact as it stands on an element. */
export function readFact(element: HTMLElement, name: string): string | null {
  if (name === TEXT) return element.textContent
  if (name === MARKUP) return element.innerHTML
  if (name[0] === '.') return element.classList.contains(name.slice(1)) ? '' : null
  return name[0] === ';' ? readStyle(element, name.slice(1)) : element.getAttribute(name)
}

/** Makes a fact about an attribute, a class or a style property true of an element. */
export function writeFact(element: HTMLElement, name: string, value: string | null): void {
  if (name[0] === '.' || name[0] === ';') {
    const attribute = name[0] === '.' ? 'class' : 'style'
    if (name[0] === '.') element.classList.toggle(name.slice(1), value !== null)
    else writeStyle(element, name.slice(1), value)
    if (element.getAttribute(attribute) === '') element.removeAttribute(attribute)
  }
  else if (value === null) {
    element.removeAttribute(name)
  }
  else {
    element.setAttribute(name, value)
  }
}

/** Text as it comes out of UTF-8 and the HTML parser. */
export function asParsed(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/[\0\p{Cs}]/gu, '\uFFFD')
}

/** Whether two values are the same, but for what the trip through HTML does to text. */
export function isSame(a: string | null | undefined, b: string | null | undefined): boolean {
  return a === b || (!!a && !!b && /[\r\0\p{Cs}]/u.test(a + b) && asParsed(a) === asParsed(b))
}
