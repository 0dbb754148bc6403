import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, describe, expect } from 'vitest'
import { bundle } from '../support/bundle.js'
import { browserPath, launchBrowser } from '../support/chromium.js'
import { serve } from '../support/serve.js'
import { withLazyHead } from '../support/sources.js'
import { asyncCases } from './async-cases.js'
import { clientCases } from './client-cases.js'
import { hydrationCases } from './hydration-cases.js'
import { lazyCases } from './lazy-cases.js'
import { ownershipCases } from './ownership-cases.js'
import { scriptCases } from './script-cases.js'
import { serverCases } from './server-cases.js'

const BLANK = '<!doctype html><html><head><title>Blank</title></head><body></body></html>'

const bundleFile = file => bundle(`export * from ${JSON.stringify(file)}`)

/** One page for all tests. It is loaded again only for server-rendered HTML, or when a test has left something. */
function usePage(client, bundleClient) {
  const files = { '/': BLANK, '/sdk.js': 'window.sdk = { name: "sdk" }; window.runs = (window.runs ?? 0) + 1' }
  let browser, server, page, problems
  let isBlank = false
  beforeAll(async () => {
    [files['/driver.js'], files['/kit.js'], browser, server] = await Promise.all([
      bundleClient(fileURLToPath(client)),
      bundleFile(fileURLToPath(new URL('kit.js', import.meta.url))),
      launchBrowser(),
      serve(({ url }, response) => {
        const headers = url === '/' ? { 'content-type': 'text/html; charset=utf-8' } : { 'content-type': 'text/javascript', 'cache-control': 'max-age=600' }
        response.writeHead(200, headers).end(files[url.split('?')[0]])
      }),
    ])
    page = await browser.newPage()
    page.on('pageerror', error => problems.push(error.message))
    page.on('console', message => ['error', 'warning'].includes(message.type()) && problems.push(message.text()))
    await page.exposeFunction('collectGarbage', () => page.requestGC())
  })
  afterAll(() => Promise.all([browser?.close(), server?.close()]))

  /** Runs `script(kit, argument)` in the page. `allowed` matches the console errors that the test provokes. */
  return async function run(script, { html, argument, allowed } = {}) {
    problems = []
    if (html || !isBlank) {
      files['/'] = html ?? BLANK
      await page.goto(server.url)
      await page.evaluate('Promise.all([import("/kit.js"), import("/driver.js")]).then(([{ createKit }, driver]) => { window.kit = createKit(driver) })')
    }
    isBlank = false
    const result = await page.evaluate(`(${script})(kit, ${JSON.stringify(argument)})`)
    const left = await page.evaluate('kit.unmountAll().then(() => document.head.innerHTML)')
    isBlank = !html && !allowed && left === '<title>Blank</title>'
    expect(problems.filter(problem => !allowed?.test(problem))).toEqual([])
    return result
  }
}

/** Runs the contract against one framework's driver. README.md describes the fields. */
export function describeContract({ server, client, bundle: bundleClient = bundleFile, remedy }) {
  describe('on the server', () => serverCases(server, remedy))
  describe.skipIf(!browserPath).each(['an eager', 'a lazy'])('in the browser, with %s head', (kind) => {
    const run = usePage(client, kind === 'a lazy' ? file => withLazyHead(() => bundleClient(file)) : bundleClient)
    if (kind === 'a lazy') describe('before the engine arrives', () => lazyCases(run, server))
    describe('mounting', () => clientCases(run, remedy))
    describe('hydration', () => hydrationCases(run, server))
    describe('ownership', () => ownershipCases(run, server))
    describe('async values', () => asyncCases(run))
    describe('scripts', () => scriptCases(run, server))
  })
}
