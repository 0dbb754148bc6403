import { expect, test } from 'vitest'
import { outline } from '../core/differential-document.js'
import { describeInBrowser } from '../support/browser.js'
import { useExample } from '../support/example.js'

const example = useExample('vanilla')
const served = async path => outline(await (await fetch(example.url + path)).text())
const headOf = lines => lines.slice(0, lines.findIndex(line => line.startsWith('<body')) + 1)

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

describeInBrowser('in a browser', ({ visit }) => {
  async function open(path) {
    const page = await visit('about:blank')
    await page.addInitScript(() => {
      window.mutations = []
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
