import { once } from 'node:events'
import { get } from 'node:http'
import { expect, test } from 'vitest'
import { outline } from '../core/differential-document.js'
import { describeInBrowser } from '../support/browser.js'
import { useExample } from '../support/example.js'

const example = useExample('vanilla')
const served = async path => outline(await (await fetch(example.url + path)).text())
const headOf = lines => lines.slice(0, lines.findIndex(line => line.startsWith('<body')) + 1)
  // Each response has another nonce, and a browser hides it.
  .map(line => line.replace(/ nonce(?:="[^"]*")?/, ''))

test('the server renders the head of a page', async () => {
  expect(await served('/crabs?utm_source=x')).toEqual(expect.arrayContaining([
    '<title>Shore crabs & hermit crabs · Tidepool',
    `<link href="${example.url}/crabs" rel="canonical">`,
    `<meta content="${example.url}/cover.png" property="og:image">`,
    '<meta content="Shore crabs & hermit crabs · Tidepool" data-infer property="og:title">',
    '<meta content="article" property="og:type">',
    '<body class="kelp">',
  ]))
})

test('the social image is as large as the head says', async () => {
  const image = new DataView(await (await fetch(`${example.url}/cover.png`)).arrayBuffer())
  expect(await served('/')).toEqual(expect.arrayContaining([
    `<meta content="${image.getUint32(16)}" property="og:image:width">`,
    `<meta content="${image.getUint32(20)}" property="og:image:height">`,
  ]))
})

test('an unknown page is a 404 that is not indexed', async () => {
  expect((await fetch(`${example.url}/nowhere`)).status).toBe(404)
  const lines = await served('/nowhere')
  expect(lines).toContain('<meta content="noindex" name="robots">')
  expect(lines.join()).not.toContain('canonical')
})

test('a 103 names the stylesheet and the script, with a nonce that no other response has', async () => {
  const request = get(example.url)
  const [[hints], [response]] = await Promise.all([once(request, 'information'), once(request, 'response')])
  response.resume()
  const [, nonce] = /^script-src 'nonce-([^']+)'; style-src 'nonce-\1';/.exec(response.headers['content-security-policy'])
  expect(hints.statusCode).toBe(103)
  expect(hints.headers.link).toBe(`</style.css>; rel=preload; as=style; nonce="${nonce}", </client.js>; rel=modulepreload; nonce="${nonce}"`)
  expect((await fetch(example.url)).headers.get('content-security-policy')).not.toContain(nonce)
})

describeInBrowser('in a browser', ({ visit }) => {
  async function open(path) {
    const page = await visit('about:blank')
    await page.addInitScript(() => {
      window.mutations = []
      window.violations = []
      document.addEventListener('securitypolicyviolation', event => window.violations.push(event.violatedDirective))
      // The document turns interactive once it is parsed, and before its module scripts run.
      document.addEventListener('readystatechange', () => {
        const observer = new MutationObserver(records => window.mutations.push(...records.map(({ type, target }) => `${type} ${target.nodeName}`)))
        observer.observe(document.head, { subtree: true, childList: true, attributes: true, characterData: true })
        for (const element of [document.documentElement, document.body]) observer.observe(element, { attributes: true })
      }, { once: true })
    })
    await page.goto(example.url + path)
    await page.waitForSelector('#live-head li')
    return page
  }

  test.each(['/', '/anemones', '/crabs'])('hydrating %s writes nothing', async (path) => {
    const page = await open(path)
    expect(await page.evaluate('mutations')).toEqual([])
    expect(page.problems).toEqual([])
  })

  test('navigating gives the head that the server gives, without loading a page', async () => {
    const page = await open('/anemones')
    await page.evaluate('window.sameDocument = true')
    for (const path of ['/crabs', '/', '/anemones']) {
      await page.click(`nav a[href="${path}"]`)
      await page.waitForSelector(`a[href="${path}"][aria-current]`)
      expect(headOf(outline(await page.content()))).toEqual(headOf(await served(path)))
    }
    await page.goBack()
    await page.waitForSelector('a[href="/"][aria-current]')
    expect(headOf(outline(await page.content()))).toEqual(headOf(await served('/')))
    expect(await page.evaluate('window.sameDocument')).toBe(true)
    expect(await page.evaluate('mutations')).toContain('attributes META')
    expect(page.problems).toEqual([])
  })

  test('under its nonce-only policy the load handler runs once, and nothing is violated', async () => {
    const page = await open('/')
    await page.click('nav a[href="/crabs"]')
    await page.waitForSelector('.changed')
    expect(await page.textContent('#load-note')).toBe('A load handler saw /style.css arrive.')
    expect(await page.evaluate('violations')).toEqual([])
    expect(page.problems).toEqual([])
  })

  test('the page shows its live head and marks what changed', async () => {
    const page = await open('/')
    await page.click('nav a[href="/anemones"]')
    await page.waitForSelector('.changed')
    expect(await page.locator('#live-head li').allTextContents()).toEqual(await page.evaluate(() => [...document.head.children].map(element => element.outerHTML)))
    const changed = await page.locator('.changed').allTextContents()
    expect(changed).toContain('<title>Anemones, the flowers that hunt · Tidepool</title>')
    expect(changed).not.toContain('<meta charset="utf-8">')
  })
})
