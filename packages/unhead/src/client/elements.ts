// How elements are made and inserted. The script that applies streamed patches shares this file.
import { writeValue } from './values'

/** Whether a browser acts on a script of this type, rather than keeping it as data. */
export function isCodeType(type: string | null | undefined): boolean {
  return /^\s*$|module|script|importmap|speculationrules/i.test(type ?? '')
}

/** Whether the element is a script that the browser acts on. It does so once, so the element is never reused. */
export function isExecutable(element: Element): boolean {
  return element.localName === 'script' && isCodeType(element.getAttribute('type'))
}

/** Whether the element is a script that the HTML parser would run before it goes on. */
export function isBlocking(element: Element): boolean {
  return isExecutable(element) && element.matches(':not([async],[defer],[nomodule]):is(:not([type]),[type=""],[type*=script])')
}

/** Whether React renders the element. It would throw if we removed or moved it, and it marks its elements with such fields. */
export function isManaged(element: Element): boolean {
  return Object.keys(element).some(key => key.startsWith('__react'))
}

/** Moving a stylesheet loads it again, and the place of a script that has run no longer matters. */
export function isPinned(element: Element): boolean {
  return isExecutable(element) || element.matches('link[rel*=stylesheet i]') || isManaged(element)
}

/** An element's children. Walking them is several times quicker than reading `children`. */
export function childrenOf(parent: Element | null): HTMLElement[] {
  const children: HTMLElement[] = []
  for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) children.push(child as HTMLElement)
  return children
}

/** The children of the head and the body. */
export function topElements(document: Document): HTMLElement[] {
  return childrenOf(document.head).concat(childrenOf(document.body))
}

/** A new element. Scripts run in the order in which they are inserted, as they do in served HTML. */
export function createElement(document: Document, name: string): HTMLElement {
  const element = document.createElement(name)
  if (name === 'script') (element as HTMLScriptElement).async = false
  return element
}

/** Calls `callback` when a script file has run or failed. */
export function afterLoad(element: Element, callback: () => void): void {
  for (const type of ['load', 'error']) element.addEventListener(type, callback)
}

/** Has `put` put an element into the document. An inline script does not run before the file `loading` has. */
export function insert(element: HTMLElement, put: () => void, loading?: Element): void {
  const text = element.localName === 'script' && element.firstChild as Text | null
  if (text && !isExecutable(element)) {
    // Trusted Types check a script's text on insertion, whatever its type, so data goes in afterwards.
    const { data } = text
    text.data = ''
    put()
    text.data = data
  }
  else if (text && loading && isBlocking(element)) {
    // A script that goes in as data stays still until its children change.
    const type = element.getAttribute('type')
    writeValue(element, 'type', 'text/plain')
    put()
    writeValue(element, 'type', type)
    afterLoad(loading, () => element.appendChild(element.ownerDocument.createTextNode('')).remove())
  }
  else {
    put()
  }
}
