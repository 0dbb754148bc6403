import { expect, test } from 'vitest'
import { outline } from '../core/differential-document.js'
import { describeInBrowser } from '../support/browser.js'
import { useExample } from '../support/example.js'
import { afterEngine, servedBy, visitWatched } from './page.js'

const example = useExample('svelte')
const served = servedBy(example)
// SvelteKit adds preload links of its own, and Svelte puts the tags of `<svelte:head>` last.
const tagsOf = lines => lines.filter(line => /^<(?:title|meta|link.*canonical)/.test(line)).sort()

test('the server renders the head of a page, with getters that read `page`', async () => {
  expect(await served('/crabs?utm_source=x')).toEqual(expect.arrayContaining([
    '<html lang="en">',
    '<title>Shore crabs & hermit crabs · Tidepool',
    `<link href="${example.url}/crabs" rel="canonical">`,
    `<meta content="${example.url}/crabs" property="og:url">`,
    `<meta content="${example.url}/cover.png" property="og:image">`,
    '<meta content="article" property="og:type">',
    '<meta content="Crabs" name="keywords">',
  ]))
})

test('concurrent requests each get their own head', async () => {
  const paths = Array.from({ length: 30 }, (_, index) => ['/', '/anemones', '/crabs'][index % 3])
  const canonicals = await Promise.all(paths.map(async path => (await served(path)).filter(line => line.includes('canonical'))))
  expect(canonicals).toEqual(paths.map(path => [`<link href="${example.url}${path}" rel="canonical">`]))
})

test('a page that has not changed is answered with 304', async () => {
  const [crabs, home] = await Promise.all(['/crabs', '/'].map(async path => (await fetch(example.url + path)).headers.get('etag')))
  const statusWith = async etag => (await fetch(`${example.url}/crabs`, { headers: { 'if-none-match': etag } })).status
  expect([await statusWith(crabs), await statusWith(home)]).toEqual([304, 200])
})

test.each(['/nowhere', '/no/route'])('%s is a 404 that is not indexed', async (path) => {
  expect((await fetch(example.url + path)).status).toBe(404)
  const lines = await served(path)
  expect(lines).toContain('<meta content="noindex" name="robots">')
  expect(lines.join()).not.toContain('canonical')
})

describeInBrowser('in a browser', ({ visit }) => {
  async function open(path) {
    const page = await visitWatched(visit, example.url + path)
    // SvelteKit adds this once the app has mounted.
    await page.waitForSelector('#svelte-announcer', { state: 'attached' })
    return page
  }

  test.each(['/', '/crabs'])('hydrating %s writes nothing of ours', async (path) => {
    const page = await open(path)
    await afterEngine(page)
    // SvelteKit's router makes the address of an icon absolute.
    expect(await page.evaluate('mutations')).toEqual(['attributes icon'])
    expect(page.problems).toEqual([])
  })

  test('navigating gives the tags that the server gives, with no title between', async () => {
    const page = await open('/anemones')
    const titles = [await page.title()]
    for (const [path, title] of [['/crabs', 'Shore crabs & hermit crabs'], ['/', 'A field guide to the rocky shore'], ['/anemones', 'Anemones, the flowers that hunt']]) {
      await page.click(`nav a[href="${path}"]`)
      await page.waitForSelector(`h1:text-is("${title}")`)
      titles.push(`${title} · Tidepool`)
      expect(tagsOf(outline(await page.content()))).toEqual(tagsOf(await served(path)))
      await expect.poll(() => page.textContent('#svelte-announcer'), { timeout: 20_000 }).toBe(titles.at(-1))
    }
    expect(await page.evaluate('titles')).toEqual(titles)
    expect(await page.locator('link[rel=icon]').count()).toBe(1)
    expect(page.problems).toEqual([])
  })

  test('a rune changes the title, and a store a class', async () => {
    const page = await open('/')
    await page.click('button')
    await page.check('input')
    await page.waitForSelector('body.dark')
    expect(await page.title()).toBe('1 seen today · Tidepool')
    expect(page.problems).toEqual([])
  })
})
