import { afterLoad, createElement, insert, isBlocking, isExecutable } from '../../client/elements'
import { findClientCopy, isUsed, markStreamed, takeBackElement, takeBackValue } from '../../client/streamed'
import { readValue, writeValue } from '../../client/values'
import { type Address, type Change, hash, isCode, kindOf, type Section, type Step } from '../protocol'

/** What the patches have done so far. */
export interface History {
  undos: (() => void)[]
  /** Each overwritten value, with the names of its element and of the value. */
  replaced: Set<string>
  /** Removed scripts, whatever their parent. One that returns is the same element, and so does not run again. */
  removedScripts: Map<Address, HTMLElement>
  /** The last script file that was added, until it has run. */
  loading?: Element
}

function findElements(): Map<Address, HTMLElement> {
  const { documentElement, head, body } = document
  const found = new Map([['html', documentElement], ['body', body]])
  for (const element of [...head.children, ...body?.children ?? []]) {
    if (!/^(?:title|base|meta|link|style|(?:no)?script)$/.test(element.localName)) continue
    const kind = (element.parentNode === head ? 'h' : 'b') + kindOf(element.localName, name => element.getAttribute(name), element.textContent!)
    let number = 0
    while (found.has(`${kind}.${number}`)) number++
    found.set(`${kind}.${number}`, element as HTMLElement)
  }
  return found
}

function create(name: string, changes: Change[]): HTMLElement {
  const element = createElement(document, name)
  for (const [key, value] of changes) writeValue(element, key, value)
  return element
}

/** What has run or loaded stays. */
function undoInsert(element: HTMLElement): void {
  if (!isCode(element.localName, name => element.getAttribute(name))) takeBackElement(element)
}

function update(element: HTMLElement, changes: Change[], { undos, replaced }: History): void {
  for (const [name, value, was] of changes) {
    const before = readValue(element, name)
    // What the client has written since is newer than what the server knows.
    if (was !== undefined && was !== hash(before)) continue
    writeValue(element, name, value)
    const after = readValue(element, name)
    replaced.add(`${element.localName} ${name} ${before}`)
    undos.push(() => takeBackValue(element, name, before, after))
  }
}

function place(element: HTMLElement, section: Section, previous: Element | undefined, hasPrevious: boolean): void {
  const parent = section === 'head' ? document.head : document.body
  if (previous?.parentNode === parent) previous.after(element)
  else if (section === 'bodyOpen' || (section === 'head' && !hasPrevious)) parent.prepend(element)
  else parent.append(element)
}

/** Makes the document follow the steps. One that the browser refuses does not stop the others. */
export function applySteps(steps: Step[], history: History): void {
  const { undos, removedScripts } = history
  const newFiles = new Set<Element>()
  const found = findElements()
  const theirs = new Set<Address>()

  function take(step: Step): void {
    const address = step[1]
    const element = found.get(address)
    if (step[0] === 'insert') {
      const old = removedScripts.get(address.slice(1))
      const created = element ?? old ?? create(step[3], step[2])
      const copy = element ?? findClientCopy(created)
      markStreamed(copy ?? created)
      found.set(address, copy ?? created)
      // The client has been faster.
      if (copy) return void theirs.add(address)
      if (!old && isBlocking(created) && created.hasAttribute('src')) newFiles.add(created)
      undos.push(() => undoInsert(created))
    }
    if (!element) return
    if (step[0] === 'update') update(element, step[2], history)
    if (step[0] === 'note') {
      markStreamed(element)
      undos.push(() => undoInsert(element))
    }
    if (step[0] === 'place' && !theirs.has(address)) {
      insert(element, () => place(element, step[2], found.get(step[3]!), !!step[3]), history.loading)
      if (newFiles.delete(element)) afterLoad(history.loading = element, () => history.loading === element && delete history.loading)
    }
    if (step[0] === 'remove') {
      const mark = new Text()
      element.replaceWith(mark)
      if (isExecutable(element)) removedScripts.set(address.slice(1), element)
      undos.push(() => isUsed(element) && !element.parentNode ? insert(element, () => mark.replaceWith(element)) : mark.remove())
    }
  }

  for (const step of steps) {
    try {
      take(step)
    }
    catch (error) {
      console.error(error)
    }
  }
}
