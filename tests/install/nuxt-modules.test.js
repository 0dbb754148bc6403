import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { browserPath, launchBrowser } from '../support/chromium.js'
import { pack, run, useFolder } from './folder.js'
import { PATHS, visitApp } from './nuxt-modules-visit.js'
import { buildNuxt, startNuxt } from './nuxt-server.js'

/** Each is built on our tarballs and compared with the plain build on Unhead. Any but the first is an `$env` of nuxt.config.js. */
const ENV_NAMES = ['production', 'lazy']

const folder = useFolder()

async function buildAndVisit(version, envName) {
  const installed = JSON.parse(await run(folder, 'npm', 'query', '#unhead, [name^="@unhead/"]'))
  expect(installed.map(found => found.version)).toEqual([version, version, version])
  const server = await startNuxt(await buildNuxt(folder, envName))
  const browser = await launchBrowser()
  return visitApp(browser, server.url).finally(() => Promise.all([server.close(), browser.close()]))
}

const isGraph = tag => tag['data-hid'] === 'schema-org-graph'
const isPalette = tag => tag.id === 'nuxt-ui-colors'
const contentsOf = (tags, name) => tags.filter(tag => (tag.name ?? tag.property) === name).map(tag => tag.content)

/** A head in the browser, without the order and the markers of handlers, which the docs list as differences. */
function comparable(tags) {
  return tags.map(({ 'data-onload': _load, 'data-onerror': _error, ...tag }) => JSON.stringify(Object.entries(tag).sort())).sort()
}

describe.skipIf(!browserPath)('Nuxt with popular modules', () => {
  const builds = {}
  let theirs
  beforeAll(async () => {
    cpSync(new URL('nuxt-modules', import.meta.url), folder, { recursive: true })
    await pack(join(folder, 'vendor'))
    await run(folder, 'npm', 'ci', '--ignore-scripts', '--prefer-offline')
    for (const envName of ENV_NAMES) builds[envName] = await buildAndVisit('3.900.0', envName)
    await run(folder, 'npm', 'install', '--ignore-scripts', '--prefer-offline', 'unhead@3.5.5', '@unhead/vue@3.5.5', '@unhead/bundler@3.5.5')
    theirs = await buildAndVisit('3.5.5')
  }, 1_800_000)

  describe.for(ENV_NAMES)('%s', (envName) => {
    let ours
    beforeAll(() => void (ours = builds[envName]))

    test.for(PATHS)('serves the head of %s as Unhead does', (path) => {
      expect(ours.served[path]).toEqual(theirs.served[path])
    })

    test.for(PATHS)('has Unhead’s head once %s has hydrated', (path) => {
      // Unhead adds inline code again that nuxt-seo-utils has minified in the prerendered page.
      const repeated = path === '/de/product' ? theirs.hydrated[path].filter(({ text }) => /^(?:window\.runs =|h1 \{)/.test(text)) : []
      // It also writes the source over a minified style with an id, which we leave as it was served.
      const expected = theirs.hydrated[path].map(tag => path === '/de/product' && isPalette(tag) ? theirs.served[path].find(isPalette) : tag)
      expect(comparable([...ours.hydrated[path], ...repeated])).toEqual(comparable(expected))
    })

    test.for(PATHS)('has Unhead’s head after navigating to %s', (path) => {
      // The component on /about-us has replaced the server's graph. It comes back here, and not with Unhead.
      const restored = ['/scripts', '/'].includes(path) ? ours.served['/'].filter(isGraph) : []
      expect(comparable(ours.navigated[path])).toEqual(comparable([...theirs.navigated[path], ...restored]))
    })

    test('the modules have done their work', () => {
      const { '/': home, '/product': product, '/de/product': german, '/card': card, '/about-us': about } = ours.served
      expect(home).toContainEqual({ tag: 'title', text: 'Home | Shop' })
      expect([contentsOf(home, 'twitter:image'), contentsOf(product, 'twitter:image')]).toEqual([['https://shop.example/og-image.png'], []])
      expect(product.find(isGraph).text['@graph']).toContainEqual(expect.objectContaining({ '@type': 'Product', 'description': 'Kettle from Shop' }))
      expect(contentsOf(card, 'og:image')).toEqual([expect.stringContaining('title_Card,description_Drawn+on+demand')])
      expect([german[0].lang, contentsOf(about, 'robots'), ours.dark.class]).toEqual(['de-DE', ['noindex, follow'], 'dark'])
    })

    test('an inline script that was minified in a prerendered page runs once, where Unhead runs it twice', () => {
      expect([ours.runs, theirs.runs]).toEqual([1, 2])
    })

    test('a consent default precedes gtag.js, and a script can be reloaded through any handle', () => {
      expect(ours.scripts).toEqual({
        commands: ['js', 'config G-TEST', 'consent default'],
        calls: ['ran', 'loaded', 'ran', 'reloaded'],
        statuses: ['awaitingLoad', 'loaded', 'loaded', 'loaded'],
        elements: 1,
        hasLoaders: true,
        src: '/sdk.js',
        input: '/sdk.js',
      })
      expect(ours.scripts).toEqual(theirs.scripts)
    })

    test('logs no error, and asks no other host for anything', () => {
      expect([ours.problems, theirs.problems]).toEqual([[], []])
    })
  })
})
