import { expect, it } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { useExample } from '../support/example.js'
import { titled, visitWatched } from './page.js'

const HOME = 'Life between the tides · Tidepool'
const TIDES = 'How to read a tide table · Tidepool'

const example = useExample('react')

it.for([['/', 200, HOME], ['/tides', 200, TIDES], ['/nowhere', 404, 'Page not found · Tidepool']])('serves %s with its head', async ([path, status, title]) => {
  const response = await fetch(example.url + path)
  const html = await response.text()
  expect(response.status).toBe(status)
  expect(html).toContain(`<title>${title}</title>`)
  expect(html).toContain(status === 200 ? `<link rel="canonical" href="https://example.com${path}">` : 'content="noindex"')
})

describeInBrowser('the React example', ({ visit }) => {
  async function open(path) {
    const page = await visitWatched(visit, example.url + path)
    // React marks each element that it has hydrated.
    await page.waitForFunction(() => Object.keys(document.querySelector('h1')).some(key => key.startsWith('__reactFiber')))
    return page
  }

  it('hydrates a lazy page without touching the head, and navigates away and back', async () => {
    const page = await open('/tides')
    expect(await page.evaluate('mutations')).toEqual([])
    await page.click('text=Home')
    await titled(page, HOME)
    expect([await page.getAttribute('link[rel=canonical]', 'href'), await page.getAttribute('body', 'class')]).toEqual(['https://example.com/', null])
    await page.goBack()
    await titled(page, TIDES)
    expect([await page.evaluate('titles'), page.problems]).toEqual([[TIDES, HOME, TIDES], []])
  })

  it('follows state, and goes to a page that has yet to load with no title between', async () => {
    const page = await open('/')
    await page.click('button')
    await titled(page, `(1) ${HOME}`)
    await page.click('nav >> text=Tides')
    await titled(page, TIDES)
    expect([await page.evaluate('titles'), page.problems]).toEqual([[HOME, `(1) ${HOME}`, TIDES], []])
  })
})
