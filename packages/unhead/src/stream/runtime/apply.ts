import { readFact } from '../../client/facts'
import { type Address, type Change, hash, kindOf, type Section, type Step } from '../protocol'
import { claimOn, undoChange, undoInsert } from './journal'
import { connect, holdsCode, write } from './write'

/** What the patches have done so far. */
export interface History {
  undos: (() => void)[]
  /** Each overwritten value, with the names of its element and its fact. */
  replaced: Set<string>
  /** Removed scripts, whatever their parent. One that returns is the same element, and so does not run again. */
  spent: Map<Address, HTMLElement>
}

function survey(): Map<Address, HTMLElement> {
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
  const element = document.createElement(name)
  // A created script is async by default, which would run scripts out of their written order.
  if (name === 'script') (element as HTMLScriptElement).async = false
  for (const [fact, value] of changes) write(element, fact, value)
  return element
}

function update(element: HTMLElement, changes: Change[], { undos, replaced }: History): void {
  for (const [name, value, was] of changes) {
    const before = readFact(element, name)
    // What the client has written since is newer than what the server knows.
    if (was !== undefined && was !== hash(before)) continue
    write(element, name, value)
    const after = readFact(element, name)
    replaced.add(`${element.localName} ${name} ${before}`)
    undos.push(() => undoChange(element, name, before, after))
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
  const { undos, spent } = history
  const found = survey()
  const theirs = new Set<Address>()

  function take(step: Step): void {
    const address = step[1]
    const element = found.get(address)
    if (step[0] === 'insert') {
      // The client has been faster.
      if (element) return void theirs.add(address)
      const created = spent.get(address.slice(1)) ?? create(step[3], step[2])
      found.set(address, created)
      undos.push(() => undoInsert(created))
    }
    if (!element) return
    if (step[0] === 'update') update(element, step[2], history)
    if (step[0] === 'note') undos.push(() => undoInsert(element))
    if (step[0] === 'place' && !theirs.has(address)) connect(element, () => place(element, step[2], found.get(step[3]!), !!step[3]))
    if (step[0] === 'remove') {
      const mark = new Text()
      element.replaceWith(mark)
      if (element.localName === 'script' && holdsCode(element)) spent.set(address.slice(1), element)
      undos.push(() => claimOn(element) && !element.parentNode ? connect(element, () => mark.replaceWith(element)) : mark.remove())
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
