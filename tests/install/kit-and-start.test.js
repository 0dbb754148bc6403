import { posix } from 'node:path'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run } from './folder.js'
import { describeIntegration } from './integration.js'

function commonTests({ app, get }) {
  test('has the engine in the first load unless the head is lazy, and never the server\'s code', async () => {
    const response = await get('/')
    // SvelteKit 2 preloads a route's chunks with a Link header.
    const paths = new Set(`${response.headers.get('link')} ${await response.text()}`.match(/\/_(?:app|build)\/[\w./-]+\.js/g))
    let code = ''
    for (const path of paths) {
      const text = await (await get(path)).text()
      code += text
      // The HTML need not name the chunks that these import.
      for (const [, file] of text.matchAll(/(?:from|import)\s*["'](\.[\w./-]+\.js)["']/g)) paths.add(posix.join(posix.dirname(path), file))
    }
    expect(['entries:normalize', 'ssr:render'].map(text => code.includes(text))).toEqual([!app.environment.LAZY_HEAD, false])
  })

  test('leaves the HTML of an endpoint alone', async () => {
    expect(await (await get('/feed')).text()).toBe('<!doctype html><title>Feed</title>')
  })
}

function kitTests({ app, get }) {
  commonTests({ app, get })

  test('prerenders URLs with the origin of the config', () => {
    expect(readFileSync(join(app.folder, 'build/prerendered/origin.html'), 'utf8')).toContain('<link rel="canonical" href="https://example.com/origin">')
  })

  test.skipIf(app.environment.LAZY_HEAD)('fails a build with no origin, for the page that needs one', async () => {
    await expect(run(app.folder, 'npm', 'run', 'build')).rejects
      .toThrow(/The head of \/origin would be prerendered with "http:\/\/sveltekit-prerender\/origin".*Set paths\.origin/)
  })
}

const kit = { app: 'sveltekit', prerendered: 'build/prerendered/static.html', nonce: true }
const ordinary = { 'the ordinary head': { SITE_URL: 'https://example.com' } }
const both = { ...ordinary, 'the lazy head': { SITE_URL: 'https://example.com', LAZY_HEAD: '1' } }

describeIntegration('SvelteKit 3', { ...kit, builds: both }, kitTests)
describeIntegration('SvelteKit 2', { ...kit, builds: ordinary, dependencies: { '@sveltejs/kit': '2.70.4', '@sveltejs/adapter-node': '5.5.8' } }, kitTests)
describeIntegration('SolidStart', { app: 'solid-start', prerendered: 'dist/client/static/index.html', nonce: true, builds: both }, commonTests)
