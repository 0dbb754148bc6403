import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { JSDOM } from 'jsdom'
import { beforeAll, expect, test } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { pack, run, useFolder } from './folder.js'

const folder = useFolder()
const built = path => readFileSync(join(folder, 'dist', path), 'utf8')

const viewport = 'width=device-width, initial-scale=1'
const HOME = { lang: 'de', title: 'Home | Shop', metas: [['description', 'The front'], ['og:type', 'website'], ['viewport', viewport]] }
const PRODUCT = { lang: 'de', title: 'Kettle | Shop', metas: [['description', 'Boils <water> & "more"'], ['viewport', viewport]] }

/** It runs in the browser too. */
function readHead({ documentElement: { lang }, title, head } = document) {
  return { lang, title, metas: [...head.querySelectorAll('meta:not([charset])')].map(meta => [meta.name || meta.getAttribute('property'), meta.content]).sort() }
}

beforeAll(async () => {
  cpSync(new URL('vite-ssg', import.meta.url), folder, { recursive: true })
  await pack(join(folder, 'vendor'))
  await run(folder, 'npm', 'ci', '--prefer-offline')
  await run(folder, process.execPath, 'node_modules/.bin/vite-ssg', 'build')
})

test('vite-ssg writes the head of each page', () => {
  expect(['index.html', 'product.html'].map(file => readHead(new JSDOM(built(file)).window.document))).toEqual([HOME, PRODUCT])
})

describeInBrowser('a page of vite-ssg', ({ open }) => {
  test('keeps its head when the app starts, and loses it at a navigation', async () => {
    const html = built('index.html')
    const [script] = /\/assets\/[\w-]+\.js/.exec(html)
    const page = await open(html, { routes: { [script]: built(script) } })
    await page.waitForFunction(() => document.querySelector('#app').__vue_app__)
    expect(await page.evaluate(readHead)).toEqual(HOME)
    await page.click('a')
    await expect.poll(() => page.evaluate(readHead), { timeout: 60_000 }).toEqual(PRODUCT)
    expect(page.problems).toEqual([])
  })
})
