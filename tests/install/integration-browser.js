import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { launchBrowser } from '../support/chromium.js'

/** All that the entries of apps/heads.js decide in a document. It runs in the browser too. */
export function readHead({ documentElement, body } = document) {
  const all = (selector, attribute) => [...documentElement.querySelectorAll(selector)].map(element => attribute ? element.getAttribute(attribute) : element.textContent)
  return {
    lang: documentElement.lang,
    body: body.className,
    titles: all('title'),
    descriptions: all('meta[name=description]', 'content'),
    robots: all('meta[name=robots]', 'content'),
    canonicals: all('link[rel=canonical]', 'href'),
    data: all('script[type="application/ld+json"]'),
    noscripts: all('noscript'),
  }
}

/** Runs in the page: notes each title, and each write to a tag. Frameworks add and remove their own scripts and links. */
function record() {
  const isOurs = node => node.matches?.('html, body, title, meta, noscript, [rel=canonical], [rel=icon], [type="application/ld+json"]') || (node.localName === 'script' && node.text.startsWith('(window.runs'))
  Object.assign(window, { writes: [], titles: [document.title] })
  new MutationObserver((records) => {
    if (document.title !== window.titles.at(-1)) window.titles.push(document.title)
    for (const { type, target, addedNodes, removedNodes, attributeName } of records) {
      // SvelteKit's router sets the href of an icon to itself.
      if (attributeName === 'href' && target.matches('[rel=icon][href="data:,"]')) continue
      // React notes the state of a Suspense boundary in a comment.
      if (target instanceof Comment) continue
      const changed = type === 'characterData' ? [target.parentNode] : type === 'childList' && target.matches?.('html, head, body') ? [...addedNodes, ...removedNodes] : [target]
      window.writes.push(...changed.filter(node => node && isOurs(node)).map(node => `${type} ${attributeName ?? ''} ${node.outerHTML.slice(0, 100)}`))
    }
  }).observe(document, { subtree: true, childList: true, attributes: true, characterData: true })
}

/**
 * Gives `visit(path, { hydrates, allows })`, which opens a page of the app and lets it hydrate. A console error or
 * warning that `allows` does not match fails the test. The page gains:
 * - `hydrate()`: lets the app's scripts load, and waits until it has hydrated and is idle;
 * - `writes()`: what has been written to the tags since then;
 * - `follow(path)`: clicks the link to a path;
 * - `expectHead(head)`: waits until `readHead` gives this, in the same document, where each script has run once.
 */
export function useBrowser(app, userAgent) {
  const pages = []
  let browser
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser?.close())
  afterEach(async () => {
    const problems = pages.flatMap(page => page.problems)
    await Promise.all(pages.splice(0).map(page => page.close()))
    expect(problems).toEqual([])
  })

  return async (path, { hydrates = true, allows } = {}) => {
    const page = Object.assign(await browser.newPage({ userAgent }), { problems: [] })
    const report = text => allows?.test(text) || page.problems.push(text)
    const scripts = Promise.withResolvers()
    pages.push(page)
    page.setDefaultTimeout(60_000)
    page.on('pageerror', error => report(error.message))
    page.on('console', message => ['error', 'warning'].includes(message.type()) && report(message.text()))
    await page.route(/\.m?js(?:\?|$)/, route => scripts.promise.then(() => route.continue()).catch(() => {}))
    // Headless Chromium may report no idle time on a page that draws nothing.
    const idle = () => page.evaluate(() => new Promise(resolve => requestIdleCallback(() => setTimeout(resolve, 100), { timeout: 500 })))

    Object.assign(page, {
      async hydrate() {
        if (!await page.evaluate(() => window.writes)) await page.evaluate(record)
        scripts.resolve()
        await page.waitForFunction(() => window.hydrated)
        await idle()
      },
      async writes() {
        // A lazy head fetches its engine when the page is idle.
        await page.waitForLoadState('networkidle')
        await idle()
        return page.evaluate(() => window.writes)
      },
      follow: target => page.click(`a[href="${target}"]`),
      async expectHead(head) {
        await expect.poll(() => page.evaluate(readHead), { timeout: 20_000 }).toEqual(head)
        await page.waitForLoadState()
        await idle()
        expect(await page.evaluate(readHead)).toEqual(head)
        expect(await page.evaluate(() => [!!window.writes, window.theme, window.runs])).toEqual([true, 'dark', ['head', 'open', 'close']])
      },
    })
    await page.goto(app.url + path, { waitUntil: 'commit' })
    if (!hydrates) return page
    await page.waitForFunction(() => document.readyState !== 'loading')
    await page.hydrate()
    return page
  }
}
