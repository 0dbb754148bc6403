import { listEntries, listScripts, readState } from './heads'
import { sourceOfEntry } from './sources'

const POLL_MS = 200
/** How long a loaded page may take to render a head, before it counts as having none. */
const PATIENCE_MS = 3000

/** Values that change whenever the panel has something new to say, even if no element does. */
function listSigns(): unknown[] {
  return [location.href, ...readState().heads.values(), ...listScripts().flatMap(script => [script, script.status])]
}

/**
 * Calls back after each change to the heads or to the document's tags. It polls, since a hook would change how a head
 * renders. The first call waits for a head, which an adapter renders only once its app has hydrated.
 */
export function watchPage(onChange: () => void): void {
  let signs: unknown[] = []
  let hasMutated = false
  let waited = 0
  const observer = new MutationObserver(() => hasMutated = true)

  function observe(): void {
    observer.disconnect()
    observer.observe(document, { childList: true })
    for (const element of [document.documentElement, document.body]) if (element) observer.observe(element, { attributes: true, childList: true })
    if (document.head) observer.observe(document.head, { attributes: true, characterData: true, childList: true, subtree: true })
  }

  setInterval(() => {
    if (document.readyState === 'complete') waited += POLL_MS
    const isReady = signs.length || readState().heads.size || waited > PATIENCE_MS
    if (!isReady || document.readyState === 'loading' || document.hidden) return
    const now = listSigns()
    if (!hasMutated && now.length === signs.length && now.every((sign, index) => sign === signs[index])) return
    signs = now
    hasMutated = false
    // While their first inputs are there to be looked up.
    listEntries().forEach(sourceOfEntry)
    observe()
    onChange()
  }, POLL_MS)
}
