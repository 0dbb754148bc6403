import { fileURLToPath } from 'node:url'
import { createHead, UnheadContextKey } from '@unhead/svelte/server'
import { render } from 'svelte/server'
import { expect, test } from 'vitest'
import { describeInBrowser } from '../../support/browser.js'
import { toPage } from '../page.js'
import { bundleSvelte } from './bundle.js'
import Layout from './Layout.svelte'

describeInBrowser('an await in a script', ({ open }) => {
  test('may come before useHead(), or after one whose getter reads its result', async () => {
    const head = createHead()
    const { body } = await render(Layout, { context: new Map([[UnheadContextKey, head]]) })
    const script = await bundleSvelte(fileURLToPath(new URL('hydrate-layout.js', import.meta.url)), { experimental: { async: true } })
    const page = await open(await toPage(head, body), { routes: { '/app.js': script } })
    const shown = () => page.evaluate(() => [document.title, document.querySelector('meta[name=author]')?.content])
    expect(await shown()).toEqual(['Page', 'Awaited'])

    await page.evaluate('import("/app.js").then(({ start }) => { window.head = start() })')
    await page.waitForFunction('head.entries.size === 2 && !head.dirty')
    expect(await shown()).toEqual(['Page', 'Awaited'])
    expect(page.problems).toEqual([])
  })
})
