import { expect, test } from 'vitest'
import { readHead } from './integration-browser.js'
import { describeIntegration, pageAbout } from './integration.js'

function reactTests({ app, get, served, visit }) {
  test('has the engine in the first load unless the head is lazy', async () => {
    const paths = new Set((await (await get('/')).text()).match(/\/assets\/[\w.-]+\.js/g))
    const code = await Promise.all([...paths].map(async path => (await get(path)).text()))
    expect(code.join().includes('entries:normalize')).toBe(!app.environment.LAZY_HEAD)
  })

  test('has one title and one description while routes are migrated one by one', async () => {
    // `/own` has only the framework's way to set tags, and `/product/:name` has that beside `useHead`.
    const own = { ...pageAbout('own'), body: '' }
    expect(readHead(await served('/own'))).toEqual(own)
    const page = await visit('/own')
    expect(await page.writes()).toEqual([])
    for (const [path, head] of [['/product/kettle', pageAbout('kettle')], ['/own', own], ['/', pageAbout('home')]]) {
      await page.follow(path)
      await page.expectHead(head)
    }
  })

  test('leaves the first script of the head to React, which would take one of ours for its own', async () => {
    expect((await served('/')).querySelector('script').text).toContain('window.theme')
  })
}

const builds = { 'the ordinary head': {}, 'the lazy head': { LAZY_HEAD: '1' } }
const router = { builds, app: 'react-router', prerendered: 'build/client/static/index.html' }
const version7 = Object.fromEntries(['react-router', '@react-router/dev', '@react-router/node', '@react-router/serve'].map(name => [name, '7.18.7']))

describeIntegration('React Router 7', { ...router, dependencies: version7, overlay: 'with-nonce', nonce: true }, reactTests)
describeIntegration('React Router 8', router, reactTests)
describeIntegration('TanStack Start', { builds, app: 'tanstack-start', prerendered: 'dist/client/static/index.html', nonce: true }, reactTests)
