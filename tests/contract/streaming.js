import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { serve } from '../support/serve.js'
import { withLazyHead } from '../support/sources.js'

const TEMPLATE = '<!doctype html><html><head><link rel="icon" href="data:,">%head</head><body><div id="app"><!--app-html--></div></body></html>'
const HOME = ['Home | Shop', 'Shell']
const PRODUCT = ['Tea | Shop', 'Shell', 'noindex']

const summary = page => page.evaluate(() => [document.title, ...[...document.querySelectorAll('meta[name=description], meta[name=robots]')].map(meta => meta.content)])

/**
 * Streams the app of streaming-heads.js on a framework's own renderer.
 * - `renderers`: by name, `({ options, data, template, response })`, which pipes the page or returns a Web stream;
 * - `bundle()`: code that hydrates the page, and sets `window.leave` and, once the product is mounted, `window.mounted`;
 * - `inOrder`: whether the renderer sends nothing past a boundary that waits, so that the shell cannot hydrate early.
 *
 * The first renderer runs with a lazy head too, whose engine is not loaded at idle.
 */
export function describeStreaming(driver) {
  describeWith('streaming', driver)
  describeWith('streaming with a lazy head', {
    ...driver,
    renderers: Object.fromEntries(Object.entries(driver.renderers).slice(0, 1)),
    bundle: async () => `window.requestIdleCallback = () => {};${await withLazyHead(driver.bundle)}`,
  })
}

function describeWith(title, { renderers, bundle, headScript = () => '', inOrder = false }) {
  describeInBrowser(title, ({ visit }) => {
    let client
    beforeAll(async () => void (client = await bundle()))

    async function start(render, options) {
      const data = Promise.withResolvers()
      const asked = Promise.withResolvers()
      const server = await serve(async (request, response) => {
        if (request.url === '/client.js') return response.writeHead(200, { 'content-type': 'text/javascript' }).end(client)
        response.setHeader('content-type', 'text/html; charset=utf-8')
        const stream = await render({ options, data: data.promise, template: TEMPLATE.replace('%head', () => headScript(options)), response })
        asked.resolve()
        if (!(stream instanceof ReadableStream)) return
        for await (const chunk of stream) response.write(chunk)
        response.end()
      })
      onTestFinished(server.close)
      return { url: server.url, asked: asked.promise, release: () => data.resolve('Tea') }
    }

    async function openShell(render) {
      const { url, release } = await start(render)
      const page = await visit(url, { waitUntil: 'commit' })
      await page.waitForSelector('h1')
      expect(await summary(page)).toEqual(HOME)
      return { page, hydrate: () => page.evaluate(`import('/client.js').then(() => {})`), finish: () => Promise.all([release(), page.waitForLoadState()]) }
    }

    async function expectHandOver(page) {
      await expect.poll(async () => await page.evaluate(() => window.mounted) ?? page.problems, { timeout: 20_000 }).toBe(true)
      expect(await summary(page)).toEqual(PRODUCT)
      await page.evaluate(() => window.leave())
      await expect.poll(() => summary(page), { timeout: 20_000 }).toEqual(HOME)
      expect(page.problems).toEqual([])
    }

    const all = Object.entries(renderers)
    it.each(all)('%s: late tags arrive without the bundle, and then belong to their component', async (_, render) => {
      const { page, hydrate, finish } = await openShell(render)
      await finish()
      expect(await summary(page)).toEqual(PRODUCT)
      await page.evaluate(() => new MutationObserver(() => window.wrote = !window.mounted || window.wrote).observe(document.head, { childList: true, subtree: true, attributes: true }))
      await hydrate()
      await expectHandOver(page)
      expect(await page.evaluate(() => !!window.wrote)).toBe(false)
    })

    it.each(all.filter(([name]) => name !== 'HeadStream'))('%s: a held shell has the late tags in its head', async (_, render) => {
      const { url, asked, release } = await start(render, { holdShell: true, holdTimeout: 50_000 })
      const response = fetch(url)
      await asked
      setImmediate(release)
      const html = await (await response).text()
      expect(html.split('</head>')[0]).toMatch(/<title>Tea \| Shop<.*noindex/s)
      expect(html).not.toContain('__unhead__')
    })

    it.skipIf(inOrder)('hands over tags that arrive after the shell has hydrated', async () => {
      const { page, hydrate, finish } = await openShell(all[0][1])
      await hydrate()
      await page.waitForFunction(() => window.leave)
      await finish()
      await expectHandOver(page)
    })

    it.skipIf(inOrder)('drops tags that arrive after the user has left', async () => {
      const { page, hydrate, finish } = await openShell(all[0][1])
      await hydrate()
      await page.waitForFunction(() => window.leave)
      await page.evaluate(() => window.leave(history.pushState(null, '', '/next')))
      await finish()
      expect(await summary(page)).toEqual(HOME)
    })
  })
}
