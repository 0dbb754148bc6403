import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run } from './folder.js'
import { describeIntegration } from './integration.js'

function endpoints({ get }) {
  test('leaves the HTML of an endpoint alone', async () => {
    expect(await (await get('/feed')).text()).toBe('<!doctype html><title>Feed</title>')
  })
}

function kitTests({ app, get }) {
  endpoints({ get })

  test('prerenders URLs with the origin of the config', () => {
    expect(readFileSync(join(app.folder, 'build/prerendered/origin.html'), 'utf8')).toContain('<link rel="canonical" href="https://example.com/origin">')
  })

  test('fails a build with no origin, for the page that needs one', async () => {
    await expect(run(app.folder, 'npm', 'run', 'build')).rejects
      .toThrow(/The head of \/origin would be prerendered with "http:\/\/sveltekit-prerender\/origin".*Set paths\.origin/)
  })
}

const kit = { app: 'sveltekit', prerendered: 'build/prerendered/static.html', nonce: true, builds: { 'its build': { SITE_URL: 'https://example.com' } } }

describeIntegration('SvelteKit 3', kit, kitTests)
describeIntegration('SvelteKit 2', { ...kit, dependencies: { '@sveltejs/kit': '2.70.4', '@sveltejs/adapter-node': '5.5.8' } }, kitTests)
describeIntegration('SolidStart', { app: 'solid-start', prerendered: 'dist/client/static/index.html', nonce: true }, endpoints)
