import { expect, test } from 'vitest'
import { outline } from '../core/differential-document.js'
import { describeInBrowser } from '../support/browser.js'
import { useExample } from '../support/example.js'
import { afterEngine, servedBy, titled, visitWatched } from './page.js'

const TITLES = {
  '/': 'A field guide to the rocky shore · Tidepool',
  '/anemones': 'Anemones, the flowers that hunt · Tidepool',
  '/crabs': 'Shore crabs & hermit crabs · Tidepool',
}

const example = useExample('solid')
const served = servedBy(example)
const headOf = lines => lines.slice(0, lines.findIndex(line => line.startsWith('<body')))

test('the server renders a head that comes from a resource', async () => {
  expect(await served('/crabs')).toEqual(expect.arrayContaining([
    `<title>${TITLES['/crabs']}`,
    `<link href="${example.url}/crabs" rel="canonical">`,
    '<meta content="article" property="og:type">',
  ]))
})

test('an unknown page is a 404 that is not indexed', async () => {
  expect((await fetch(`${example.url}/nowhere`)).status).toBe(404)
  const lines = await served('/nowhere')
  expect(lines).toContain('<meta content="noindex" name="robots">')
  expect(lines.join()).not.toContain('canonical')
})

describeInBrowser('in a browser', ({ visit }) => {
  const open = path => visitWatched(visit, example.url + path)

  test.each(Object.keys(TITLES))('hydrating %s writes nothing', async (path) => {
    const page = await open(path)
    // Solid puts its handler on a link as it hydrates.
    await page.waitForFunction(() => document.querySelector('a').$$click)
    await afterEngine(page)
    expect(await page.evaluate('mutations')).toEqual([])
    expect(page.problems).toEqual([])
  })

  test('a signal changes the title', async () => {
    const page = await open('/')
    await page.click('button')
    await titled(page, '1 seen on the rocky shore · Tidepool')
    expect(await page.getAttribute('meta[property="og:title"]', 'content')).toBe('1 seen on the rocky shore')
  })

  test('navigating goes from title to title, and gives the head that the server gives', async () => {
    const page = await open('/anemones')
    const paths = ['/crabs', '/', '/anemones']
    for (const path of paths) {
      await page.click(`nav a[href="${path}"]`)
      await titled(page, TITLES[path])
      expect(headOf(outline(await page.content()))).toEqual(headOf(await served(path)))
    }
    await page.goBack()
    await titled(page, TITLES['/'])
    expect(await page.evaluate('titles')).toEqual(['/anemones', ...paths, '/'].map(path => TITLES[path]))
    expect(page.problems).toEqual([])
  })
})
