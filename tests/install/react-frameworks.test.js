import { expect, test } from 'vitest'
import { readHead } from './integration-browser.js'
import { describeIntegration, pageAbout } from './integration.js'

/** `/own` has only the framework's way to set tags, and `/product/:name` has that beside `useHead`. */
function migration({ served, visit }) {
  const own = { ...pageAbout('own'), body: '' }

  test('has one title and one description while routes are migrated one by one', async () => {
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

const router = { app: 'react-router', prerendered: 'build/client/static/index.html' }
const version7 = Object.fromEntries(['react-router', '@react-router/dev', '@react-router/node', '@react-router/serve'].map(name => [name, '7.18.7']))

describeIntegration('React Router 7', { ...router, dependencies: version7, overlay: 'with-nonce', nonce: true }, migration)
describeIntegration('React Router 8', router, migration)
describeIntegration('TanStack Start', { app: 'tanstack-start', prerendered: 'dist/client/static/index.html', nonce: true }, migration)
