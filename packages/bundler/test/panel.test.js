// The devtools panel, under a real dev server and in Chromium.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Unhead } from '@unhead/bundler'
import vue from '@vitejs/plugin-vue'
import { createServer } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { describeInBrowser } from '../../../tests/support/browser.js'
import { serve } from '../../../tests/support/serve.js'
import { FILES, MARKUP, startApp } from './panel-app.js'
import { viteBuild, writeApp } from './support.js'

const eventually = read => expect.poll(read, { timeout: 30_000 })

/** The text of each row of the tab that shows. */
const rowsOf = async page => (await page.locator('.rows > li').allInnerTexts()).map(text => text.replace(/\s+/g, ' ').trim())
const show = (page, name) => page.getByRole('tab', { name }).click()

describeInBrowser('the panel', ({ visit }) => {
  let root, vite, origin
  beforeAll(async () => {
    vite = await startApp(root = writeApp(FILES))
    origin = `http://127.0.0.1:${vite.httpServer.address().port}`
  })
  afterAll(() => vite?.close())

  async function openPanel(path) {
    const page = await visit(origin + path, { timeout: 120_000 })
    await page.locator('#toggle').click()
    return page
  }

  test('lists the tags in order with their sources and rivals, opens the editor, and follows a navigation', { timeout: 180_000 }, async () => {
    const page = await openPanel('/kettle')
    await eventually(() => rowsOf(page)).toContainEqual('Won <title>Copper kettle, €49 | Shop</title> changed by the title template src/Product.vue:7 Lost <title>Welcome</title> the later entry wins src/App.vue:9')
    const rows = await rowsOf(page)
    expect(rows).toEqual(expect.arrayContaining([
      '<html lang="en"> src/vue.js:6',
      '<meta name="generator" content="The server"> the page',
      expect.stringMatching(/^<link href="\/stats.js" rel="preload".* src\/App.vue:10$/),
      'titleTemplate "%s | Shop" src/App.vue:9',
    ]))
    const names = await page.evaluate(() => [...document.head.children].filter(({ src }) => !src?.includes('/@')).map(({ localName }) => localName))
    expect(await page.locator('ol .tag b:first-child').allInnerTexts()).toEqual(expect.toSatisfy(shown => shown.join().startsWith(['html', ...names].join())))

    await page.getByRole('button', { name: 'src/Product.vue:8' }).first().click()
    const opened = join(root, 'opened.txt')
    await eventually(() => existsSync(opened) && readFileSync(opened, 'utf8')).toContain(join(root, 'src/Product.vue'))

    await page.evaluate(() => window.head.push({ htmlAttrs: {}, meta: [{ name: 'author', content: null }] }, { name: 'Cleaner' }))
    await eventually(() => rowsOf(page)).toContainEqual(expect.stringMatching(/^Won <meta name="author"> Cleaner Lost .* src\/App.vue:15$/))
    expect((await rowsOf(page))[0]).toBe('<html lang="en"> src/vue.js:6')

    await page.evaluate(() => window.app.go('/'))
    await eventually(() => rowsOf(page)).toContain('<title>Welcome | Shop</title> changed by the title template src/App.vue:9')
    expect(page.problems).toEqual([])
  })

  test('shows the previews, the graph, the served HTML, the findings and the scripts, and changes nothing in the page', async () => {
    const page = await openPanel('/kettle')
    await page.waitForFunction(() => window.stats)
    const read = () => page.evaluate(() => [document.head.outerHTML, document.body.outerHTML, Object.entries(window.head.hooks.listeners).map(([name, list]) => [name, list?.length])])
    const before = await read()

    await show(page, 'Previews')
    expect(await page.locator('.result').innerText()).toMatch(/shop.example › kettle\s+Copper kettle, €49 \| Shop\s+Two litres/)
    await eventually(() => page.locator('img.picture').evaluate(image => image.naturalWidth)).toBeGreaterThan(0)

    await show(page, 'Schema.org')
    expect(await page.locator('h3').allInnerTexts()).toEqual(expect.arrayContaining(['WebSite', 'Product']))
    expect(await page.locator('.bar').innerText()).toContain('src/Product.vue:9')
    await page.getByRole('button', { name: '→ WebSite' }).click()
    expect(await page.locator('.node:focus h3').innerText()).toBe('WebSite')

    await show(page, 'Served HTML')
    await eventually(() => rowsOf(page)).toEqual(expect.arrayContaining([
      'Served <title>Copper kettle | Shop</title> Live <title>Copper kettle, €49 | Shop</title> src/Product.vue:7',
      'Live <meta name="robots" content="index"> src/Product.vue:8',
    ]))
    expect((await rowsOf(page)).join()).not.toMatch(/canonical|generator|@vite/)
    expect(await read()).toEqual(before)
    await page.evaluate(() => {
      document.querySelector('[name=generator]').remove()
      document.querySelector('[rel=preload]').href = `${location.origin}/stats.js`
    })
    await eventually(() => rowsOf(page)).toContain('Served <meta name="generator" content="The server">')
    expect((await rowsOf(page)).join()).not.toContain('preload')

    await show(page, 'Findings')
    const countWarnings = async () => (await rowsOf(page)).filter(row => row.startsWith('Warning')).length
    const warnings = await countWarnings()
    // The app's own ValidatePlugin has turned off the rule about the title.
    expect((await rowsOf(page)).join().match(/og-missing-\w+/g)).toEqual(['og-missing-description'])
    await page.evaluate(() => void (window.typo = window.addTypo()))
    await eventually(() => rowsOf(page)).toContainEqual(expect.stringMatching(/^Warning Misspelt name src\/vue.js:8 .*descripton.* possible-typo$/))
    expect(await page.locator('#toggle').getAttribute('aria-label')).toBe(`Unhead devtools: ${warnings + 1} warnings`)
    await page.evaluate(() => window.typo.dispose())
    await eventually(() => page.locator('#toggle .count').innerText()).toBe(`${warnings}`)

    await show(page, 'Scripts')
    expect(await rowsOf(page)).toEqual(['loaded /stats.js src/App.vue:10', 'awaitingLoad /chat.js src/App.vue:11'])
    expect(page.problems).toEqual([])
    await page.evaluate(() => window.app.chat.load())
    await eventually(() => rowsOf(page)).toContain('error /chat.js src/App.vue:11')
  })

  test('works by keyboard, shows markup as text, and loads another origin\'s image only when asked', async () => {
    const requests = []
    const other = await serve((request, response) => requests.push(request.url) && response.end())
    onTestFinished(other.close)
    const page = await visit(`${origin}/`)
    await page.locator('#toggle').waitFor()
    await page.evaluate(image => window.app.go('/markup', window.image = image), `${other.url}/cover.png`)
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    }
    await press('Tab', 'Enter')
    for (const name of ['Tags', 'Previews', 'Findings', 'Schema.org', 'Scripts', 'Served HTML']) {
      expect(await page.locator('[role=tab][aria-selected=true]:focus').innerText()).toContain(name)
      await eventually(() => page.getByRole('tabpanel').textContent()).toContain(MARKUP)
      expect(await page.locator('img').count()).toBe(0)
      await press('ArrowRight')
    }
    expect(requests).toEqual([])
    await press('ArrowRight', 'Tab', 'Tab', 'Tab', 'Enter')
    await eventually(() => requests).toEqual(['/cover.png'])
    await press('Escape')
    expect([await page.locator('#panel').isHidden(), await page.locator('#toggle:focus').count()]).toEqual([true, 1])
  })

  test.for([['vue', 'src/App.vue:9', 'Welcome'], ['react', 'src/react.jsx:6'], ['solid', 'src/Solid.jsx:3'], ['svelte', 'src/Page.svelte:4']])('follows an edit in %s', async ([name, place, title = 'First']) => {
    const page = await openPanel(`/${name}`)
    const [file, line] = place.split(':')
    await eventually(() => rowsOf(page)).toContainEqual(expect.stringMatching(`^<title>${title}.* ${place}$`))
    const component = { vue: 15, react: 7 }[name]
    if (component) expect(await rowsOf(page)).toContain(`<meta name="author" content="Shop"> ${file}:${component}`)
    expect(page.problems).toEqual([])
    writeFileSync(join(root, file), FILES[file].replace(title, 'Second').replace('useHead(', '\n$&'))
    // Without a plugin for hot updates, Vite loads the page again.
    if (name === 'react') await page.waitForEvent('load').then(() => page.locator('#toggle').click())
    await eventually(() => rowsOf(page)).toContainEqual(expect.stringMatching(`^<title>Second.* ${file}:${+line + 1}$`))
  })
})

test.for([[{}, 'development', true], [{ devtools: false }, 'development', false], [{ devtools: { enabled: false } }, 'development', false], [{}, 'test', false]])('with %j in the mode %s, a dev server sends the panel: %s', async ([options, mode, isSent]) => {
  const root = writeApp({ 'main.js': 'head.push({})', 'cache/library.js': 'head.push({})' })
  const server = { middlewareMode: true, ws: false, watch: null, preTransformRequests: false }
  const vite = await createServer({ root, mode, server, cacheDir: 'cache', configFile: false, logLevel: 'silent', optimizeDeps: { noDiscovery: true }, plugins: Unhead(options).vite() })
  onTestFinished(() => vite.close())
  for (const url of ['/@vite/client', '/main.js']) expect((await vite.transformRequest(url)).code.includes('unhead-devtools')).toBe(isSent)
  expect((await vite.transformRequest('/cache/library.js')).code).not.toContain('unhead-devtools')
  expect((await vite.environments.ssr.transformRequest('/main.js')).code).not.toContain('unhead-devtools')
})

test('a production build has not one byte of the panel', async () => {
  const root = writeApp({ ...FILES, 'index.html': '<div></div><script type="module" src="/src/vue.js"></script>' })
  const build = async options => (await viteBuild(root, options, { input: 'index.html', plugins: vue(), external: /^(?:@unhead\/|vue$)/ })).map(file => file.code ?? file.source)
  const files = await build({ devtools: true, transformSeoMeta: false })
  expect(files.join()).toContain('useScript(')
  expect(files).toEqual(await build(false))
})
