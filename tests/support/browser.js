import { afterAll, afterEach, beforeAll, describe } from 'vitest'
import { browserPath, launchBrowser } from './chromium.js'
import { serve } from './serve.js'

/**
 * A suite that runs in Chromium, and is skipped without one. `define` receives:
 * - `visit(url)`: opens a page, whose `problems` lists its uncaught errors, console errors and warnings;
 * - `open(html, { script, headers, routes })`: serves `html` on loopback and visits it. `script` is evaluated once
 *   the page has loaded; `routes` maps a path to a text or to a request handler.
 */
export function describeInBrowser(name, define) {
  describe.skipIf(!browserPath)(name, () => {
    let browser
    let context
    const opened = []
    beforeAll(async () => {
      browser = await launchBrowser()
      context = await browser.newContext()
    })
    afterEach(() => Promise.all(opened.splice(0).map(resource => resource.close())))
    afterAll(() => browser?.close())

    async function visit(url, options) {
      const page = Object.assign(await context.newPage(), { problems: [] })
      opened.push(page)
      page.on('pageerror', error => page.problems.push(error.message))
      page.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) page.problems.push(message.text())
      })
      await page.goto(url, options)
      return page
    }

    async function open(html, { script, headers, routes = {} } = {}) {
      const server = await serve((request, response) => {
        const route = routes[request.url] ?? ''
        if (typeof route === 'function') return route(request, response)
        if (request.url === '/') return response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers }).end(html)
        response.writeHead(200, { 'content-type': request.url.endsWith('.css') ? 'text/css' : 'text/javascript' }).end(route)
      })
      opened.push(server)
      const page = await visit(server.url)
      if (script) await page.evaluate(script)
      return page
    }

    define({ open, visit })
  })
}
