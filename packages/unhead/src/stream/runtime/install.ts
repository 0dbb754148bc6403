// The script that applies patches in the browser. The build turns it into the text in code.js.
import { isUsed } from '../../client/streamed'
import type { Runtime, Step } from '../protocol'
import { applySteps, type History } from './apply'

/** Whether the document has another address than the one that it was requested under. */
function hasLeft(start: string): boolean {
  const { pathname, search } = new URL(start)
  // Scripts tidy the query of pages that have no router, too.
  return pathname !== location.pathname || (search !== location.search && [...document.head.children].some(isUsed))
}

/** Puts the runtime on the window, unless it is there. */
export function install(key: string): void {
  const scope = window as unknown as Record<string, Partial<Runtime> | undefined> & { navigation?: EventTarget }
  if (scope[key]?.push) return
  const start = performance.getEntriesByType?.('navigation')[0]?.name || location.href
  const history: History = { undos: [], replaced: new Set(), removedScripts: new Map() }
  let isOver = false
  let last = 0

  function check(isForced?: unknown): void {
    isOver ||= isForced === true || hasLeft(start)
    if (!isOver) return
    history.replaced.clear()
    for (const undo of history.undos.splice(0).reverse()) undo()
  }

  function run(steps: Step[]): void {
    check()
    applySteps(isOver ? steps.filter(([verb]) => verb === 'note') : steps, history)
    check()
  }

  scope.navigation?.addEventListener('currententrychange', check)
  addEventListener('popstate', check)
  scope[key] = {
    check,
    replaced: (element, name, value) => history.replaced.has(`${element} ${name} ${value}`),
    push(number, steps, closingSteps) {
      if (number <= last) return
      last = number
      run(steps)
      if (!closingSteps) return
      // Capturing puts this ahead of a client head that waits for the same event.
      if (document.readyState === 'loading') addEventListener('readystatechange', () => run(closingSteps), { once: true, capture: true })
      else run(closingSteps)
    },
  }
}
