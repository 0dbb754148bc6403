import { TEXT, writeFact } from '../../client/facts'
import { isCode } from '../protocol'

/** Whether the element is a script that runs, a style or a stylesheet. */
export function holdsCode(element: Element): boolean {
  return isCode(element.localName, name => element.getAttribute(name))
}

/** Makes a fact true of an element. Unlike `textContent`, a text node is no Trusted Types sink. */
export function write(element: HTMLElement, name: string, value: string | null): void {
  if (name === TEXT) element.replaceChildren(value ?? '')
  else writeFact(element, name, value)
}

/** Has `insert` put an element into the document. Trusted Types check a script then, so data goes in afterwards. */
export function connect(element: Element, insert: () => void): void {
  const text = element.localName === 'script' && !holdsCode(element) ? element.firstChild as Text | null : null
  const data = text?.data
  if (data) text.data = ''
  insert()
  if (data) text.data = data
}
