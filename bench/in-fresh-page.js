// Runs rows as a visitor meets them: each call opens a new page with the server's HTML, and nothing is warmed up.
// A file exports `hydrate`, perhaps `navigate`, and `rows`, each of which names the `step` to time. Its `others`
// name further files, which run on Unhead.
import { dirname, join } from 'node:path'
import { useHead, useSeoMeta } from 'unhead'
import { createHead, transformHtmlTemplate } from 'unhead/server'
import { launchBrowser } from '../tests/support/chromium.js'
import { importPeer } from '../tests/support/peers.js'
import { serve } from '../tests/support/serve.js'
import { BUNDLE, HEADERS } from './in-chromium.js'
import { useLayout, useProduct } from './shop.js'
import { bundleRows, sidesOf } from './sides.js'

function renderPage(api) {
  const head = api.createHead()
  useLayout(api, head)
  useProduct(api, head, 1)
  return api.transformHtmlTemplate(head, '<!doctype html><html><head></head><body><main></main></body></html>')
}

/** The milliseconds of each step, up to `last`. Evaluating the code is part of hydrating. Runs in the page. */
async function visit([code, last]) {
  const start = performance.now()
  const app = (0, eval)(`${code};workload`)
  await app.hydrate()
  const hydrated = performance.now()
  if (last === 'navigate') await app.navigate()
  const time = last === 'navigate' ? performance.now() - hydrated : hydrated - start
  return { time, rows: app.rows, html: document.documentElement.outerHTML }
}

export async function openFreshPage() {
  const pages = { ours: renderPage({ useHead, useSeoMeta, createHead, transformHtmlTemplate }), theirs: renderPage({ ...await importPeer('unhead'), ...await importPeer('unhead/server') }) }
  const browser = await launchBrowser()
  const server = await serve(({ url }, response) => pages[url.slice(1)] ? response.writeHead(200, HEADERS).end(pages[url.slice(1)]) : response.writeHead(204).end())
  const context = await browser.newContext()
  let visits = 0

  async function createSide(file, step, { name, folder }) {
    const code = await bundleRows(file, folder, BUNDLE)
    async function run() {
      const page = await context.newPage()
      await page.goto(new URL(name === 'ours' ? 'ours' : 'theirs', server.url).href)
      // A new page keeps the browser busy for a moment. The number defeats V8's cache of compiled code.
      await page.waitForTimeout(150)
      return page.evaluate(visit, [`/*${visits++}*/${code}`, step]).finally(() => page.close())
    }
    return { name, isCold: true, run, page: async () => (await run()).html, time: async () => (await run()).time }
  }

  async function load(file) {
    const { rows } = await (await createSide(file, 'hydrate', sidesOf()[0])).run()
    return rows.map(({ name, step, others = {} }) => ({
      name,
      createSides: () => Promise.all(sidesOf(Object.keys(others)).map(side => createSide(side.other ? join(dirname(file), others[side.other]) : file, step, side))),
    }))
  }

  return { load, close: () => Promise.all([browser.close(), server.close()]) }
}
