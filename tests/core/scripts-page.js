// Runs in the browser: what the tests of scripts are handed.
import { useScript } from 'unhead'
import { createHead } from 'unhead/client'
import * as triggers from 'unhead/scripts/triggers'

const task = () => new Promise(resolve => setTimeout(resolve))

globalThis.log ??= []
globalThis.createKit = (options) => {
  const head = createHead(options)
  return {
    ...triggers,
    head,
    task,
    log: globalThis.log,
    // Vitest would rewrite an `import()` in a test's own text.
    importModule: url => import(url),
    use: (input, settings) => useScript(head, input, settings),
    ready: script => new Promise(resolve => script.onLoaded(resolve)),
    tags: () => [...document.querySelectorAll('script[src], link')].map(element => element.getAttribute('src') ?? element.rel),
  }
}
