import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { JSDOM } from 'jsdom'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { pack, run, useFolder } from './folder.js'
import { buildNuxt, startNuxt } from './nuxt-server.js'

const folder = useFolder()

const SITE = {
  lang: 'en',
  html: 'site',
  body: '',
  title: 'Welcome · Shop',
  runs: 1,
  metas: { 'viewport': 'width=device-width, initial-scale=1', 'description': 'All about Shop', 'og:site_name': 'Shop', 'twitter:card': 'summary' },
  others: [],
}
const canonical = path => `<link rel="canonical" href="https://example.com${path}">`
const PAGES = Object.fromEntries(Object.entries({
  '/': {
    title: 'Home · Shop',
    body: 'home',
    others: [canonical('/')],
    metas: { 'description': 'The front of Shop', 'og:image': 'https://example.com/home.png', 'og:image:width': '1200' },
  },
  '/product': {
    title: 'Kettle · Shop',
    others: [canonical('/product'), '<script type="application/ld+json">{"@type":"Product","name":"Kettle"}</script>'],
    metas: { 'description': 'Boils <water> & "more"', 'og:image': 'https://example.com/kettle.png' },
  },
  '/components': {
    title: 'Open · Shop',
    lang: 'de',
    body: 'components',
    metas: { description: 'From components', hours: '9 to 5' },
    others: ['<base target="_self">', '<style>h1 { color: teal }</style>', canonical('/components'), '<noscript>Scripts are off</noscript>'],
  },
  '/untrusted': { title: 'Untrusted · Shop', metas: { author: 'A "guest"' } },
  '/island': { title: 'Offer · Shop', metas: { 'description': 'From an island', 'offer': 'Two for one', 'og:type': 'website', 'author': 'A guest' } },
  '/animated': { title: 'Animated · Shop', metas: { description: 'It fades' } },
  '/plain': {},
  '/missing': { title: 'Not found · Shop', metas: { robots: 'noindex' } },
}).map(([path, page]) => [path, { ...SITE, ...page, metas: Object.entries({ ...SITE.metas, ...page.metas }).sort() }]))
const LINKED = Object.keys(PAGES).filter(path => path !== '/missing')

/** All that the app's entries decide in a document. It runs in the browser too. */
function readHead({ documentElement, body, title, defaultView } = document) {
  const all = selector => [...documentElement.querySelectorAll(selector)]
  return {
    lang: documentElement.lang,
    html: documentElement.className,
    body: body.className,
    title,
    runs: defaultView.runs,
    metas: all('meta:not([charset])').map(meta => [meta.name || meta.getAttribute('property'), meta.content]).sort(),
    others: all('base, head > style, noscript, [rel=canonical], [type="application/ld+json"], [onload]').map(element => element.outerHTML),
  }
}

/** Records each title and each write to the head, from the end of parsing, which is before Nuxt's modules run. */
function record() {
  // Nuxt and Vite add the links to their chunks themselves.
  const isChunk = node => node.href?.includes('/_nuxt/') || node.localName === 'template'
  document.addEventListener('readystatechange', () => {
    Object.assign(window, { writes: [], titles: [document.title] })
    const observer = new MutationObserver((records) => {
      if (window.titles.at(-1) !== document.title) window.titles.push(document.title)
      for (const { type, target, addedNodes, removedNodes } of records)
        if (type !== 'childList' || ![...addedNodes, ...removedNodes].every(isChunk)) window.writes.push(`${type} of ${target.nodeName}`)
    })
    observer.observe(document.head, { subtree: true, childList: true, attributes: true, characterData: true })
    for (const element of [document.documentElement, document.body]) observer.observe(element, { attributes: true })
  }, { once: true })
}

const eventually = read => expect.poll(read, { timeout: 60_000 })

beforeAll(async () => {
  cpSync(new URL('nuxt', import.meta.url), folder, { recursive: true })
  await pack(join(folder, 'vendor'))
  // The lock file has no integrity for our tarballs, which change with each build.
  await run(folder, 'npm', 'ci', '--no-audit', '--no-fund', '--prefer-offline')
})

test('our tarballs are the only Unhead that is installed', async () => {
  const found = JSON.parse(await run(folder, 'npm', 'query', '*')).filter(({ name }) => name.includes('unhead'))
  expect(found.map(({ pkgid }) => pkgid).sort()).toEqual(['@unhead/bundler@3.900.0', '@unhead/vue@3.900.0', 'unhead@3.900.0'])
})

for (const [name, envName] of [['Nuxt', 'production'], ['Nuxt at compatibility version 5, streaming', 'next']]) {
  describeInBrowser(name, ({ visit }) => {
    let server
    let url
    beforeAll(async () => {
      server = await startNuxt(await buildNuxt(folder, envName))
      url = server.url
    })
    afterAll(() => server?.close())

    const fetchPage = async (path, agent) => (await fetch(url + path, { headers: { 'accept': 'text/html', 'user-agent': agent } })).text()

    async function hydrate(path) {
      const page = await visit('about:blank')
      await page.addInitScript(record)
      await page.goto(url + path)
      await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
      await page.evaluate(() => window.useNuxtApp().vueApp.config.globalProperties.$head.settled())
      return page
    }

    async function follow(page, path) {
      await page.click(`a[href="${path}"]`)
      await page.locator('h1').getByText(path, { exact: true }).waitFor()
      await eventually(() => page.evaluate(readHead)).toEqual(PAGES[path])
    }

    test('runs our code on the server and in the browser', async () => {
      const page = await hydrate('/')
      await eventually(() => page.locator('#engines').evaluate(({ dataset }) => ({ ...dataset }))).toEqual({ server: 'ours', client: 'ours' })
    })

    test.for(Object.keys(PAGES))('the server gives a crawler the whole head of %s', async (path) => {
      // Of the scripts, only the inline ones run: the counter, and whatever untrusted input has got through.
      expect(readHead(new JSDOM(await fetchPage(path, 'crawler'), { runScripts: 'dangerously' }).window.document)).toEqual(PAGES[path])
    })

    test.runIf(envName === 'next')('the head of a streamed page leaves before its data has come', async () => {
      expect(await fetchPage('/product', 'browser')).toContain('<title>Loading · Shop</title>')
    })

    test.for(Object.keys(PAGES))('hydrating %s writes nothing', async (path) => {
      const page = await hydrate(path)
      expect(await page.evaluate(readHead)).toEqual(PAGES[path])
      expect(await page.evaluate(() => window.writes)).toEqual([])
      expect(page.problems).toEqual(path === '/missing' ? [expect.stringContaining('status of 404')] : [])
    })

    test.for([['forwards', LINKED], ['backwards', LINKED.toReversed()]])('navigating %s goes from title to title, and leaves no stale tag', async ([, paths]) => {
      const page = await hydrate(paths.at(-1))
      for (const path of paths) {
        await follow(page, path)
        await eventually(() => page.textContent('.nuxt-route-announcer')).toBe(PAGES[path].title)
      }
      expect(await page.evaluate(() => window.titles)).toEqual([paths.at(-1), ...paths].map(path => PAGES[path].title))
      expect(page.problems).toEqual([])
    })

    test.for(['/product', '/components', '/island'])('the server\'s tags of %s go with the page', async (path) => {
      await follow(await hydrate(path), '/plain')
    })

    test('the error page gives the head back', async () => {
      const page = await hydrate('/missing')
      await page.click('button')
      await eventually(() => page.evaluate(readHead)).toEqual(PAGES['/'])
    })

    test('composables and head components follow their state', async () => {
      const page = await hydrate('/')
      await page.click('button')
      await eventually(() => page.evaluate(readHead)).toEqual({ ...PAGES['/'], title: 'Home (1) · Shop', html: 'site counted' })
      await follow(page, '/components')
      await page.click('button')
      const open = PAGES['/components']
      await eventually(() => page.evaluate(readHead)).toEqual({ ...open, title: 'Closed · Shop', metas: open.metas.filter(([name]) => name !== 'hours') })
      expect(page.problems).toEqual([])
    })
  })
}
