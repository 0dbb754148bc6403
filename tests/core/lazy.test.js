import { basename } from 'node:path'
import { build } from 'esbuild'
import { createStreamableHead } from 'unhead/stream/server'
import { beforeAll, expect, test } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { sourcesPlugin } from '../support/bundle.js'
import { root } from '../support/sources.js'
import { streamOf, TEMPLATE, textOf } from '../stream/support.js'

const PAGE = '<!doctype html><link rel="icon" href="data:,"><title>Served</title>'

describeInBrowser('a lazy head with its engine in a chunk', ({ open }) => {
  const files = {}
  let chunk
  beforeAll(async () => {
    const contents = 'import * as lazy from "unhead/lazy"; import { useScript } from "unhead"; Object.assign(window, { createHead: lazy.createHead, createDeferredHead: lazy.createDeferredHead, useScript })'
    const { outputFiles } = await build({ stdin: { contents, resolveDir: root }, bundle: true, splitting: true, format: 'esm', outdir: 'out', write: false, plugins: [sourcesPlugin] })
    for (const { path, text } of outputFiles) files[`/${basename(path)}`] = text
    chunk = Object.keys(files).find(path => path.startsWith('/engine'))
  })

  /** The first `failures` requests for the chunk fail. */
  async function openApp(html, failures = 0) {
    const requests = []
    const serveChunk = (_, response) => requests.push(chunk) > failures ? response.writeHead(200, { 'content-type': 'text/javascript' }).end(files[chunk]) : response.writeHead(503).end()
    const routes = { ...files, '/sdk.js': 'window.sdk = { name: "sdk" }', [chunk]: serveChunk }
    return [await open(html, { routes, script: 'import("/stdin.js").then(() => {})' }), requests]
  }

  test('requests nothing while it hydrates, and once for all calls of load()', async () => {
    const [page, requests] = await openApp(PAGE)
    await page.evaluate(async () => {
      window.head = window.createHead()
      window.entry = window.head.push({ title: 'Served' })
      window.head.finishHydration()
      await new Promise(resolve => setTimeout(resolve, 200))
    })
    expect(requests).toEqual([])
    expect(await page.evaluate('Promise.all([head.load(), head.load()]).then(([a, b]) => [a === b, a.entries.size, entry.dispose(), document.title])')).toEqual([true, 1, undefined, ''])
    expect(requests).toEqual([chunk])
  })

  test('logs one error when the chunk fails, keeps the changes, and gets the chunk at the next one', async () => {
    const [page] = await openApp(PAGE, 2)
    expect(await page.evaluate(async () => {
      const head = window.createHead()
      const entry = head.push({ title: 'Served' })
      head.finishHydration()
      const titles = []
      for (const change of [() => entry.patch({ title: 'Changed' }), () => head.push({ titleTemplate: '%s | Shop' }), () => head.push({})]) {
        change()
        await head.settled()
        titles.push(document.title)
      }
      return titles
    })).toEqual(['Served', 'Served', 'Changed | Shop'])
    expect(page.problems.filter(problem => !problem.includes('503'))).toEqual([expect.stringContaining('[unhead] The engine failed to load')])
  })

  test('loads a script, and leaves the time to a framework that asks for it', async () => {
    const [page] = await openApp(PAGE)
    expect(await page.evaluate(async () => {
      const [head, lifecycle] = window.createDeferredHead()
      lifecycle.finishHydration(load => window.load = load)
      const { name } = await window.useScript(head, '/sdk.js', { use: () => window.sdk }).load()
      return [name, await window.load()]
    })).toEqual(['sdk', undefined])
  })

  test('discardStream() takes back the streamed tags before the engine is there', async () => {
    const { head, wrapStream } = createStreamableHead({ streamKey: 'shop', init: [{ title: 'Shell' }] })
    const [page, requests] = await openApp(await textOf(wrapStream(streamOf([() => head.push({ title: 'Late', meta: [{ name: 'late', content: '1' }] })]), TEMPLATE)))
    const read = '[document.title, document.querySelectorAll("[name=late]").length]'
    expect(await page.evaluate(read)).toEqual(['Late', 1])
    await page.evaluate('createHead({ streamKey: "shop" }).discardStream()')
    expect([await page.evaluate(read), requests]).toEqual([['Shell', 0], []])
  })
})
