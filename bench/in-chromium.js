import { launchBrowser } from '../tests/support/chromium.js'
import { serve } from '../tests/support/serve.js'
import { timeCalls } from './measure.js'
import { bundleRows, sidesOf } from './sides.js'

export const BUNDLE = { format: 'iife', globalName: 'workload', minify: true, define: { 'process.env.NODE_ENV': '"production"' } }

// Isolation gives the page a finer clock.
export const HEADERS = { 'content-type': 'text/html; charset=utf-8', 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' }

/** Runs rows in Chromium, each side in a page of its own. */
export async function openChromium() {
  const browser = await launchBrowser()
  const server = await serve((request, response) => request.url === '/'
    ? response.writeHead(200, HEADERS).end('<!doctype html><html><head></head><body><main></main></body></html>')
    : response.writeHead(204).end())
  console.log(`\nChromium ${browser.version()}`)

  async function openPage(file, { folder }) {
    const page = await browser.newPage()
    await page.goto(server.url)
    await page.evaluate(`${await bundleRows(file, folder, BUNDLE)}; Object.assign(window, { rows: workload.rows, timeCalls: ${timeCalls} }); 0`)
    return page
  }

  async function createSide(file, index, side) {
    const page = await openPage(file, side)
    await page.evaluate(async ([index, other]) => {
      const row = window.rows[index]
      window.work = await (row.others?.[other] ?? row.prepare)()
    }, [index, side.other])
    return {
      name: side.name,
      // Work that leaves nothing behind can take a look at the document on its way.
      page: index => page.evaluate(async (index) => {
        let seen
        const look = () => seen = document.documentElement.outerHTML
        await window.work(index, look)
        return seen ?? look()
      }, index),
      time: (from, count) => page.evaluate(([from, count]) => window.timeCalls(window.work, from, count), [from, count]),
    }
  }

  async function load(file) {
    const page = await openPage(file, sidesOf()[0])
    const rows = await page.evaluate(() => window.rows.map(({ name, others = {} }) => ({ name, others: Object.keys(others) })))
    return rows.map(({ name, others }, index) => ({
      name,
      async createSides() {
        await Promise.all(browser.contexts().map(context => context.close()))
        return Promise.all(sidesOf(others).map(side => createSide(file, index, side)))
      },
    }))
  }

  return { load, close: () => Promise.all([browser.close(), server.close()]) }
}
