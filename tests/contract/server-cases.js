import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { PromisesPlugin } from 'unhead/plugins'
import { renderSSRHead } from 'unhead/server'
import { expect, it, vi } from 'vitest'
import { FAMILY, family, gate, named, openInOrder, site, source } from './trees.js'

const titleOf = html => /<title>(.*?)<\/title>/.exec(html)?.[1]
const orderOf = html => [...html.matchAll(/name="node-([^"]+)"/g)].map(match => match[1])
const task = () => new Promise(resolve => setTimeout(resolve))

export function serverCases(driver, remedy) {
  const { render, cell, useHead, useHeadSafe, useUnhead } = driver

  it('renders what useHead, useSeoMeta and useHeadSafe say', async () => {
    const title = cell('Cell')
    const { html } = await render(site(driver, { title: () => title.get() }), {})
    expect(titleOf(html)).toBe('Cell | Site')
    expect(html).toMatch(/<html[^>]* lang="de"/)
    expect(html).toMatch(/<body[^>]* class="layout page"/)
    expect(html).toContain('<meta property="og:image:width" content="1200">')
    expect(html).toContain('<meta name="author" content="Page">')
    expect(html).not.toContain('The layout')
  })

  it('keeps unsafe input out with useHeadSafe', async () => {
    const { html } = await render({ setup: () => useHeadSafe({ title: 'Safe', script: [{ innerHTML: 'unsafe()' }] }) }, {})
    expect(titleOf(html)).toBe('Safe')
    expect(html).not.toContain('unsafe()')
  })

  it('passes entry options on', async () => {
    const { html } = await render({ setup: () => useHead({ title: 'Parent' }, { tagPriority: 'high' }), children: [named(driver, 'child')] }, {})
    expect(titleOf(html)).toBe('Parent')
  })

  it('lets the child beat the parent, and the later sibling the earlier', async () => {
    const { html } = await render(family(driver), {})
    expect([titleOf(html), orderOf(html)]).toEqual(['third', FAMILY])
  })

  it.for([['first', 'second'], ['second', 'first']])('keeps tree order when the await of the %s sibling ends before that of the %s', async (names) => {
    const gates = { first: gate(), second: gate() }
    const [{ html }] = await Promise.all([render(family(driver, gates), {}), openInOrder(gates, names)])
    expect([titleOf(html), orderOf(html)]).toEqual(['third', FAMILY])
  })

  it('keeps 200 interleaved requests apart', async () => {
    const gates = Array.from({ length: 200 }, gate)
    const responses = gates.map((wait, index) => render(named(driver, `layout${index}`, { children: [named(driver, `page${index}`, { wait })] }), {}))
    for (let step = 0; step < 200; step++) {
      if (step % 20 === 0) await task()
      gates[step * 77 % 200].resolve()
    }
    const seen = (await Promise.all(responses)).map(({ html }) => [titleOf(html), ...orderOf(html)])
    expect(seen).toEqual(gates.map((_, index) => [`page${index}`, `layout${index}`, `page${index}`]))
  })

  it('retains nothing of 10,000 requests that read shared state', { timeout: 300_000 }, async () => {
    const shared = cell('Shared')
    const references = []
    let reads = 0
    async function request() {
      const title = () => (reads++, shared.get())
      const { head, html } = await render({ cells: [shared], setup: () => useHead({ title }) }, {})
      references.push(new WeakRef(head), new WeakRef(title))
      return titleOf(html)
    }
    for (let batch = 0; batch < 200; batch++)
      expect(new Set(await Promise.all(Array.from({ length: 50 }, request)))).toEqual(new Set(['Shared']))

    reads = 0
    shared.set('Changed')
    await task()
    expect(reads).toBe(0)
    setFlagsFromString('--expose-gc')
    const collectGarbage = runInNewContext('gc')
    // A framework may remember its latest render.
    await vi.waitFor(() => {
      collectGarbage()
      expect(references.filter(reference => reference.deref()).length).toBeLessThan(10)
    }, { timeout: 20_000 })
  })

  it('says how to provide a head when there is none', async () => {
    const report = vi.spyOn(console, 'error').mockImplementation(() => {})
    const error = await render(named(driver, 'lost'), null).then(() => undefined, cause => cause).finally(() => report.mockRestore())
    expect(error?.message).toContain('[unhead]')
    expect(error.message).toMatch(remedy)
  })

  it('takes { head } outside a component and after an await', async () => {
    let found
    const { head } = await render({ setup: () => void (found = useUnhead()) }, {})
    expect(found).toBe(head)
    const entry = useHead({ title: 'Outside' }, { head: found })
    driver.useSeoMeta({ description: 'Flat' }, { head: found })
    expect(renderSSRHead(head).headTags).toMatch(/<title>Outside<.*content="Flat"/s)
    entry.dispose()
    expect(titleOf(renderSSRHead(head).headTags)).toBeUndefined()
  })

  it('waits for promises, async getters and subscribables', async () => {
    const name = cell('Getter')
    const store = source('Store')
    const promise = task().then(() => 'Promise')
    async function title() {
      const value = name.get()
      await task()
      return value
    }
    const setup = () => useHead({ title, meta: [{ name: 'a', content: promise }, { name: 'b', content: store }] })
    const { html } = await render({ setup }, { plugins: [PromisesPlugin] })
    expect(titleOf(html)).toBe('Getter')
    expect(html).toMatch(/name="a" content="Promise".*name="b" content="Store"/s)
    expect(store.count()).toBe(0)
  })
}
