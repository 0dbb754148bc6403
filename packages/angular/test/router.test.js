import { options, start } from './router-app.js'
import { provideServerRendering, renderApplication } from '@angular/platform-server'
import { provideServerHead } from '@unhead/angular/server'
import { JSDOM } from 'jsdom'
import { beforeAll, expect, test } from 'vitest'
import { describeInBrowser } from '../../../tests/support/browser.js'
import { bundle } from '../../../tests/support/bundle.js'

const TEMPLATE = '<!doctype html><html><head><base href="/"></head><body><app-root></app-root></body></html>'
const render = url => renderApplication(context => start([provideServerRendering(), provideServerHead(options)], context), { document: TEMPLATE, url })

function read({ head, title } = document) {
  const contents = selector => [...head.querySelectorAll(selector)].map(meta => meta.content).join(' ')
  return [title, contents('[name=description]'), contents('[name^=part-]')]
}

const PAGES = {
  '/titled': ['Tea & <b> | Shop', 'root', 'root'],
  '/shop/items/mug': ['mug | Shop', 'item', 'root shop-route shop group-route mug item'],
  '/shop/items/cup': ['cup | Shop', 'item', 'root shop-route shop group-route cup item'],
  '/shop': ['Layout | Shop', 'shop', 'root shop-route shop'],
  '/shop/live': ['1 left | Shop', 'shop', 'root shop-route shop'],
  '/plain': ['Welcome | Shop', 'root', 'root'],
}

test.for(Object.entries(PAGES))('on the server, a route of %s beats what is above it and loses to its component', async ([url, head]) => {
  expect(read(new JSDOM(await render(url)).window.document)).toEqual(head)
})

describeInBrowser('in a browser', ({ open }) => {
  let code
  beforeAll(async () => void (code = await bundle(`export * from './router-app.js'`, { resolveDir: import.meta.dirname })))

  /** Hydrates the server's page, and from then on notes each title and each write to the head. */
  async function hydrate(url, placeholder) {
    const page = await open(await render(url), { routes: { '/app.js': code } })
    await page.evaluate('import("/app.js").then(module => void (window.module = module))')
    await page.evaluate(async ([url, placeholder]) => {
      history.replaceState(null, '', url)
      const { promise: product, resolve: arrive } = Promise.withResolvers()
      const idle = () => new Promise(resolve => setTimeout(resolve, 300))
      Object.assign(window, { placeholder, product, arrive, idle, writes: 0, titles: [document.title] })
      new MutationObserver((records) => {
        window.writes += records.length
        if (document.title !== window.titles.at(-1)) window.titles.push(document.title)
      }).observe(document.head, { subtree: true, childList: true, attributes: true, characterData: true })
      window.app = await window.module.start()
      await idle()
    }, [url, placeholder])
    return page
  }

  test('hydration writes nothing, and each navigation gives the head of the server with no title between', async () => {
    const page = await hydrate('/shop/items/cup')
    await page.evaluate('app.whenStable().then(idle)')
    expect(await page.evaluate('writes')).toBe(0)
    for (const [url, head] of Object.entries(PAGES)) {
      await page.evaluate(`module.navigate(app, '${url}')`)
      expect(await page.evaluate(read)).toEqual(head)
    }
    expect(await page.evaluate('titles')).toEqual(['cup | Shop', ...Object.values(PAGES).map(([title]) => title)])
    await page.evaluate(`module.navigate(app, '/shop/live').then(() => module.stock.set(2))`)
    await expect.poll(() => page.title()).toBe('2 left | Shop')
    expect(page.problems).toEqual([])
  })

  test.for([['/loads', 'Loading'], ['/loads', undefined], ['/defers', 'Loading']])('%s keeps the served tags while a resource loads again, with the placeholder %s', async ([url, placeholder]) => {
    const page = await hydrate(url, placeholder)
    await page.evaluate('module.stock.set(2), idle()')
    expect(await page.locator('[ngh]').count()).toBe(0)
    await page.evaluate('arrive("Kettle"), app.whenStable().then(idle)')
    expect(await page.evaluate('[titles, writes]')).toEqual([['Kettle | Shop'], 0])
    await page.evaluate(`module.navigate(app, '/plain')`)
    expect(await page.evaluate(read)).toEqual(PAGES['/plain'])
    expect(page.problems).toEqual([])
  })

  test('a resource that gives the browser something else is written, and so is the placeholder if it never does', async () => {
    const page = await hydrate('/loads', 'Loading')
    await expect.poll(() => page.title(), { timeout: 20_000 }).toBe('Loading | Shop')
    await page.evaluate('arrive("Teapot")')
    await expect.poll(() => page.evaluate(read)).toEqual(['Teapot | Shop', 'Teapot', 'root'])
  })
})
