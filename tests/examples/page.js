import { outline } from '../core/differential-document.js'

/** A function that gives the lines of an example's page as the server sends it. */
export const servedBy = example => async path => outline(await (await fetch(example.url + path)).text())

/** Runs before the page's own scripts. An app may start before the page is parsed, so it watches once the head is. */
function watchHead() {
  new MutationObserver((_, parsing) => {
    if (!document.body) return
    parsing.disconnect()
    Object.assign(window, { mutations: [], titles: [document.title] })
    // Bundlers add links for the chunks that they load.
    const counts = node => node instanceof Element && node.rel !== 'modulepreload'
    const observer = new MutationObserver((records) => {
      for (const { type, target, addedNodes, removedNodes } of records)
        if (target !== document.head || [...addedNodes, ...removedNodes].some(counts)) window.mutations.push(`${type} ${target.rel ?? target.nodeName}`)
      if (window.titles.at(-1) !== document.title) window.titles.push(document.title)
    })
    observer.observe(document.head, { subtree: true, childList: true, attributes: true, characterData: true })
    for (const element of [document.documentElement, document.body]) observer.observe(element, { attributes: true })
  }).observe(document, { subtree: true, childList: true })
}

/** Opens a page whose `mutations` lists the changes to its head, and `titles` each title that it has had. */
export async function visitWatched(visit, url) {
  const page = await visit('about:blank')
  await page.addInitScript(watchHead)
  await page.goto(url)
  return page
}

/** Gives a lazy head the time to ask for its engine at idle, to get it and to write. */
export async function afterEngine(page) {
  const idle = () => page.evaluate(() => new Promise(resolve => requestIdleCallback(resolve, { timeout: 2000 })))
  await idle()
  await page.waitForLoadState('networkidle')
  await idle()
}

/** Waits until the page has this title. */
export const titled = (page, title) => page.waitForFunction(expected => document.title === expected, title)
