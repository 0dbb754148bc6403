import { expect, test } from 'vitest'
import { outline } from '../core/differential-document.js'
import { describeInBrowser } from '../support/browser.js'
import { useExample } from '../support/example.js'
import { afterEngine, servedBy, visitWatched } from './page.js'

const example = useExample('angular')
const served = servedBy(example)
// The stylesheets and preloads that the build adds differ from page to page, and are not ours.
const managed = lines => lines.filter(line => /^<(?:html|body|title|meta|link.*canonical)/.test(line))

test('the server merges the head of a page with index.html', async () => {
  const lines = await served('/crabs?utm_source=x')
  expect(lines).toEqual(expect.arrayContaining([
    '<html lang="en-GB">',
    '<base href="/">',
    '<link href="https://tidepool.example/crabs" rel="canonical">',
    '<meta content="https://tidepool.example/cover.png" property="og:image">',
    '<meta content="article" property="og:type">',
    expect.stringMatching(/^<meta content="Shore crabs grow their own armour & hermit crabs "borrow" theirs.* name="description">/),
    '<body class="kelp">',
    '<noscript><p class=lead>Counting sightings needs JavaScript.</p>',
  ]))
  expect(lines.filter(line => /^<title|charset|viewport/.test(line))).toEqual([
    '<meta charset="utf-8">',
    '<meta content="width=device-width, initial-scale=1" name="viewport">',
    '<title>Shore crabs & hermit crabs · Tidepool',
  ])
})

test('an unknown page is a 404 that is not indexed', async () => {
  expect((await fetch(`${example.url}/nowhere`)).status).toBe(404)
  const lines = await served('/nowhere')
  expect(lines).toContain('<meta content="noindex" name="robots">')
  expect(lines).toContain('<title>This page has gone out with the tide · Tidepool')
  expect(lines.join()).not.toContain('canonical')
})

describeInBrowser('in a browser', ({ visit }) => {
  async function open(path) {
    const page = await visitWatched(visit, example.url + path)
    await page.waitForFunction(() => !document.querySelector('[ngh]'))
    await page.evaluate(() => new Promise(resolve => requestAnimationFrame(() => requestAnimationFrame(resolve))))
    return page
  }

  test.each(['/', '/crabs'])('hydrating %s writes nothing', async (path) => {
    const page = await open(path)
    await afterEngine(page)
    // The build's stylesheet link changes its own `media` when it has loaded.
    expect((await page.evaluate('mutations')).filter(mutation => mutation !== 'attributes stylesheet')).toEqual([])
    expect(await page.locator('body > noscript').count()).toBe(1)
    expect(page.problems).toEqual([])
  })

  test('a signal changes the title', async () => {
    const page = await open('/crabs')
    await page.click('button')
    await page.waitForFunction(() => document.title.startsWith('(1)'))
    expect(await page.evaluate('titles')).toEqual(['Shore crabs & hermit crabs · Tidepool', '(1) Shore crabs & hermit crabs · Tidepool'])
  })

  test('navigating gives the head that the server gives, with no title between', async () => {
    const page = await open('/')
    const titles = [await page.title()]
    for (const path of ['/crabs', '/anemones', '/']) {
      const lines = managed(await served(path))
      titles.push(lines.find(line => line.startsWith('<title>')).slice('<title>'.length))
      await page.click(`nav a[href="${path}"]`)
      await page.waitForFunction(title => document.title === title, titles.at(-1))
      expect(managed(outline(await page.content()))).toEqual(lines)
    }
    expect(await page.evaluate('titles')).toEqual(titles)
    expect(page.problems).toEqual([])
  })
})
