// One visit to the app in nuxt-modules/, which is the same whichever Unhead it was built on.
import { JSDOM } from 'jsdom'

export const PATHS = ['/', '/product', '/de/product', '/card', '/about-us', '/scripts']

/** What differs between any two builds: nuxt-og-image's signatures, nuxt-security's hashes and Nuxt's build id. */
const OF_THE_BUILD = /,s_[\w-]+(?=\.png)| 'sha\d+-[^']+'|\?_b=[\w-]+/g

/** The tags of the app and its modules, in order, and the attributes of `<html>` and `<body>`. It runs in the browser too. */
function readHead({ documentElement, head, body } = document) {
  const attributes = element => Object.fromEntries([...element.attributes]
    .map(({ name, value }) => [name, name === 'nonce' ? '' : name === 'class' ? value.split(' ').sort().join(' ') : value]))
  // Chunks have other names in each build.
  const isChunk = ({ href, src, type }) => `${href} ${src}`.includes('/_nuxt/') || type === 'importmap'
  return [documentElement, body, ...head.children, ...body.querySelectorAll('[type="application/ld+json"]')].filter(element => !isChunk(element)).map((element) => {
    const text = element.contains(head) || element === body ? '' : element.textContent
    return { tag: element.localName, ...attributes(element), ...text && { text: element.type === 'application/ld+json' ? JSON.parse(text) : text } }
  })
}

/** The head once it has stopped changing. Unhead has no way to ask for that. */
async function readSettledHead(page) {
  let last
  while (true) {
    const tags = await page.evaluate(readHead)
    if (JSON.stringify(tags) === last) return tags
    last = JSON.stringify(tags)
    await page.evaluate(() => new Promise(resolve => setTimeout(() => requestIdleCallback(resolve, { timeout: 1000 }), 200)))
  }
}

async function waitForPage(page, path) {
  await page.locator('h1').getByText(path, { exact: true }).waitFor()
  if (path === '/scripts') await page.waitForFunction(() => window.scripts?.analytics.status.value === 'loaded')
}

/** Loads, calls and reloads a script through two handles. It runs in the browser. */
async function exerciseScripts() {
  const { first, second, hasLoaders } = window.scripts
  const statuses = [second.status.value]
  await first.load()
  second.proxy.track('loaded')
  await second.reload()
  first.proxy.track('reloaded')
  await new Promise(resolve => setTimeout(resolve))
  statuses.push(first.status.value, second.status.value, document.querySelector('output').textContent)
  const elements = document.querySelectorAll('script[src="/sdk.js"]').length
  return { statuses, elements, hasLoaders, src: first.src, input: first.input.src, calls: window.calls, commands: window.commandsAtStart }
}

/** The head of each page as served, hydrated and navigated to, what the scripts did, and any errors or outside requests. */
export async function visitApp(browser, url) {
  const seen = { served: {}, hydrated: {}, navigated: {}, problems: [] }
  const context = await browser.newContext({ locale: 'en-GB' })
  await context.route(target => target.origin !== url, (route) => {
    seen.problems.push(`Requested ${route.request().url()}`)
    return route.abort()
  })
  const page = await context.newPage()
  page.setDefaultTimeout(120_000)
  page.on('pageerror', error => seen.problems.push(error.message))
  page.on('console', message => message.type() === 'error' && seen.problems.push(message.text()))

  async function hydrate(path) {
    // @nuxtjs/i18n would redirect to the language of the last page.
    await context.clearCookies()
    const response = await page.goto(url + path)
    await page.waitForFunction(() => window.useNuxtApp?.().isHydrating === false)
    await waitForPage(page, path)
    return response.text()
  }

  for (const path of PATHS) {
    seen.served[path] = readHead(new JSDOM(await hydrate(path)).window.document)
    seen.hydrated[path] = await readSettledHead(page)
    if (path === '/de/product') seen.runs = await page.evaluate(() => window.runs)
  }
  seen.scripts = await page.evaluate(exerciseScripts)

  await hydrate('/')
  for (const path of [...PATHS.slice(1), '/']) {
    await page.evaluate(path => void window.useNuxtApp().$router.push(path), path)
    await waitForPage(page, path)
    seen.navigated[path] = await readSettledHead(page)
  }
  await page.evaluate(() => void (window.useNuxtApp().$colorMode.preference = 'dark'))
  await page.locator('html.dark').waitFor()
  seen.dark = (await readSettledHead(page))[0]
  await context.close()
  return JSON.parse(JSON.stringify(seen).replace(OF_THE_BUILD, '').replaceAll(url, ''))
}
