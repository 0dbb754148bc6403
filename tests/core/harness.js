import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { bundle } from '../support/bundle.js'

const folder = fileURLToPath(new URL('.', import.meta.url))

/** A file of this folder as a script to evaluate in a page. */
export function scriptOf(file) {
  return bundle(readFileSync(folder + file, 'utf8'), { resolveDir: folder, format: 'iife' })
}

/**
 * A way to write tests in a page that has `script`. `act(head, document, inputs)` runs over `start`: HTML, or a function
 * that gives inputs, which a server renders. It must return `expected`.
 */
export function domTest(open, script) {
  return (name, start, act, expected, problems = []) => test(name, async () => {
    const page = await open('', { script, routes: { '/count.js': 'window.runs = (window.runs || 0) + 1', '/gone.js': (_, response) => response.writeHead(404).end() } })
    const html = typeof start === 'string' ? JSON.stringify(start) : `serverPage((${start})())`
    const result = await page.evaluate(`(async () => {
      const d = frame(${html})
      if (d.readyState !== 'complete') await new Promise(resolve => d.defaultView.addEventListener('load', resolve))
      return (${act})(client.createHead({ document: d }), d, ${typeof start === 'string' ? '' : `(${start})()`})
    })()`)
    expect(result).toEqual(expected)
    expect(page.problems).toEqual(problems.map(problem => expect.stringContaining(problem)))
  })
}
