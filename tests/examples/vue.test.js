import { expect, test } from 'vitest'
import { outline } from '../core/differential-document.js'
import { describeInBrowser } from '../support/browser.js'
import { useExample } from '../support/example.js'
import { servedBy, visitWatched } from './page.js'

const example = useExample('vue')
const served = servedBy(example)
// Vite adds links for the chunks that it loads.
const headOf = lines => lines.slice(0, lines.findIndex(line => line.startsWith('<body')) + 1).filter(line => !line.includes('modulepreload'))

test.each([
  ['/', 'A field guide to the rocky shore · Tidepool', 'website'],
  ['/crabs', 'Shore crabs & hermit crabs · Tidepool', 'article'],
])('the server renders the head of %s', async (path, title, type) => {
  expect(await served(`${path}?utm_source=x`)).toEqual(expect.arrayContaining([
    `<title>${title}`,
    `<link href="${example.url}${path}" rel="canonical">`,
    `<meta content="${example.url}/cover.png" property="og:image">`,
    `<meta content="${type}" property="og:type">`,
    expect.stringContaining('name="description"'),
  ]))
})

test('an unknown page is a 404 that is not indexed', async () => {
  expect((await fetch(`${example.url}/nowhere`)).status).toBe(404)
  expect(await served('/nowhere')).toContain('<meta content="noindex" name="robots">')
})

describeInBrowser('in a browser', ({ visit }) => {
  async function open(path) {
    const page = await visitWatched(visit, example.url + path)
    // Vue marks the container once it has mounted, and Suspense has resolved when the page's entries are in.
    await page.waitForFunction(count => document.querySelector('#app').__vue_app__?.config.globalProperties.$head.entries.size === count, path === '/' ? 3 : 4)
    return page
  }

  test.each(['/', '/crabs'])('hydrating %s writes nothing', async (path) => {
    const page = await open(path)
    expect(await page.evaluate('mutations')).toEqual([])
    expect(page.problems).toEqual([])
  })

  test('navigating gives the head that the server gives, with no title between', async () => {
    const page = await open('/anemones')
    const titles = [await page.title()]
    for (const path of ['/crabs', '/', '/anemones']) {
      const expected = headOf(await served(path))
      titles.push(expected.find(line => line.startsWith('<title>')).slice('<title>'.length))
      await page.click(`nav a[href="${path}"]`)
      await expect.poll(async () => headOf(outline(await page.content())), { timeout: 20_000 }).toEqual(expected)
    }
    expect(await page.evaluate('titles')).toEqual(titles)
    await page.click('button')
    expect(await page.title()).toBe(`(1) ${titles[0]}`)
    expect(page.problems).toEqual([])
  })
})
