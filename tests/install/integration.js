// The one suite for all integrations. apps/README.md says what an app has to do.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { JSDOM } from 'jsdom'
import { describe, expect, test } from 'vitest'
import { browserPath } from '../support/chromium.js'
import { useApp, useInstalledApp } from './integration-app.js'
import { readHead, useBrowser } from './integration-browser.js'

const BROWSER = 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36'
const CRAWLER = 'Mozilla/5.0 (compatible; Googlebot/2.1; +http://www.google.com/bot.html)'

/** What `readHead` gives for the site's entry alone. */
export const SITE = { lang: 'de', body: '', titles: ['Shop'], descriptions: ['All about the shop'], robots: [], canonicals: [], data: [], noscripts: ['Scripts are off'] }
const ERROR = { ...SITE, titles: ['Error | Shop'], robots: ['noindex'] }

/** What `readHead` gives for the page about `name`. */
export const pageAbout = name => ({
  ...SITE,
  body: name,
  titles: [`${name} | Shop`],
  descriptions: [`About ${name}`],
  canonicals: [`https://example.com/${name}`],
  data: [JSON.stringify({ name })],
})

const parse = html => new JSDOM(html).window.document

function sharedTests({ app, get, served, visit }, { prerendered, nonce }) {
  test.for([['browser', BROWSER], ['crawler', CRAWLER]])('serves one document with the whole head to a %s', async ([, agent]) => {
    const response = await get('/product/kettle', agent)
    const html = await response.text()
    expect(response.status).toBe(200)
    expect(readHead(parse(html))).toEqual(pageAbout('kettle'))
    expect(html.match(/<html[\s>]|<\/html>|charset=/gi).map(text => text.slice(0, 5).toLowerCase())).toEqual(['<html', 'chars', '</htm'])
    expect(html).not.toContain('__unhead__')
  })

  test('writes nothing at hydration', async () => {
    const page = await visit('/product/kettle')
    expect(await page.writes()).toEqual([])
    await page.expectHead(pageAbout('kettle'))
  })

  test('follows navigation and the back button, with no title in between', async () => {
    const page = await visit('/')
    await page.follow('/product/kettle')
    await page.expectHead(pageAbout('kettle'))
    await page.goBack()
    await page.expectHead(pageAbout('home'))
    expect(await page.evaluate(() => window.titles)).toEqual(['home | Shop', 'kettle | Shop', 'home | Shop'])
  })

  test.for(['before', 'after'])('sends the shell at once, and takes late data that comes %s hydration', async (when) => {
    const release = app.hold('tea')
    const page = await visit('/late/tea', { hydrates: false })
    await page.getByText('Loading').waitFor()
    expect(await page.evaluate(readHead)).toEqual(SITE)
    if (when === 'after') await page.hydrate()
    release()
    await expect.poll(() => page.title(), { timeout: 60_000 }).toBe('tea | Shop')
    await page.hydrate()
    await page.getByRole('heading', { name: 'tea' }).waitFor()
    await page.expectHead(pageAbout('tea'))
    expect((await page.evaluate(() => window.titles)).join()).toMatch(/^(?:Shop,)?tea \| Shop$/)
    await page.follow('/')
    await page.expectHead(pageAbout('home'))
  })

  test.for(['before', 'after'])('shows late JSON-LD once, though the browser computes other values, when it comes %s hydration', async (when) => {
    const release = app.hold('clock')
    const page = await visit('/late/clock', { hydrates: false })
    await page.getByText('Loading').waitFor()
    if (when === 'after') await page.hydrate()
    release()
    await page.waitForFunction(() => document.readyState !== 'loading')
    await page.hydrate()
    await page.expectHead({ ...pageAbout('clock'), data: ['{"name":"clock","side":"browser"}'] })
    await page.follow('/')
    await page.expectHead(pageAbout('home'))
  })

  test('takes late data after a navigation', async () => {
    const page = await visit('/')
    const release = app.hold('tea')
    await page.follow('/late/tea')
    await app.asked('tea')
    release()
    await page.expectHead(pageAbout('tea'))
  })

  test('holds the shell for a crawler until late data is there', async () => {
    const release = app.hold('mug')
    const document = served('/late/mug', CRAWLER)
    await app.asked('mug')
    // Long enough for a shell that is not held to be sent.
    setTimeout(release, 300)
    expect(readHead(await document)).toEqual(pageAbout('mug'))
    expect((await document).head.querySelector('[rel=canonical]')).not.toBeNull()
  })

  test('serves an error page, recovers from it, and shows it after a navigation', async () => {
    const response = await get('/broken')
    expect([response.status, readHead(parse(await response.text()))]).toEqual([500, ERROR])
    const page = await visit('/broken', { allows: /status of 500|Broken|Unexpected Server Error/ })
    expect(await page.writes()).toEqual([])
    for (const [path, head] of [['/', pageAbout('home')], ['/broken', ERROR], ['/product/kettle', pageAbout('kettle')]]) {
      await page.follow(path)
      await page.expectHead(head)
    }
  })

  test('prerenders a page, which hydrates and can be left', async () => {
    expect(readHead(parse(readFileSync(join(app.folder, prerendered), 'utf8')))).toEqual(pageAbout('static'))
    const page = await visit('/static')
    expect(await page.writes()).toEqual([])
    await page.follow('/')
    await page.expectHead(pageAbout('home'))
  })

  test('keeps the tags of 50 concurrent requests apart', async () => {
    const names = Array.from({ length: 50 }, (_, index) => `item-${index}-of-50`)
    const releases = names.map(app.hold)
    const pages = names.map(async (name, index) => (await get(`/${index % 2 ? 'product' : 'late'}/${name}`, index % 3 ? BROWSER : CRAWLER)).text())
    await Promise.all(names.map(app.asked))
    for (const release of releases.toReversed()) release()
    for (const [index, html] of (await Promise.all(pages)).entries()) {
      expect([...new Set(html.match(/item-\d+-of-50/g))]).toEqual([names[index]])
      expect(html).toContain(`${names[index]} | Shop`)
    }
  })

  if (nonce) {
    test('gives every inline script the nonce of its own response', async () => {
      const release = app.hold('cup')
      const responses = await Promise.all([get('/late/cup'), get('/late/cup')])
      release()
      const nonces = responses.map(({ headers }) => /'nonce-(.+?)'/.exec(headers.get('content-security-policy'))[1])
      expect(nonces[0]).not.toBe(nonces[1])
      for (const [index, response] of responses.entries()) {
        const scripts = [...parse(await response.text()).querySelectorAll('script:not([src], [type$=json])')]
        expect(scripts.some(script => script.text.includes('__unhead__'))).toBe(true)
        expect([...new Set(scripts.map(script => script.getAttribute('nonce')))]).toEqual([nonces[index]])
      }
    })
  }
}

/**
 * Installs `apps/<app>` on our tarballs, and runs the suite against its production build.
 * - `dependencies`: versions in place of those of its package.json; `overlay`: a subfolder whose files replace its own;
 * - `prerendered`: the file that the build writes for `/static`;
 * - `nonce`: whether it sends a Content-Security-Policy with a nonce;
 * - `builds`: the environment of each build, by name;
 * - `shared`: false for an app that has only tests of its own, which `define({ app, get, served, visit })` adds.
 */
export function describeIntegration(name, { builds = { 'its build': {} }, shared = true, ...options }, define) {
  describe.skipIf(!browserPath)(name, () => {
    const folder = useInstalledApp(options)
    describe.for(Object.entries(builds))('%s', ([, environment]) => {
      const app = useApp(folder, environment)
      // On a busy machine, the server may close a kept connection just as it is used again.
      const get = (path, agent = BROWSER) => fetch(app.url + path, { headers: { 'user-agent': agent, 'accept': 'text/html', 'connection': 'close' } })
      const tools = { app, get, served: async (path, agent) => parse(await (await get(path, agent)).text()), visit: useBrowser(app, BROWSER) }
      if (shared) sharedTests(tools, options)
      define?.(tools)
    })
  })
}
