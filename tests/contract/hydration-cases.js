import { PromisesPlugin } from 'unhead/plugins'
import { expect, it } from 'vitest'
import { FAMILY, family, gate, openInOrder, site } from './trees.js'

export function hydrationCases(run, server) {
  it('makes no mutation and reruns no script, and then owns the tags', async () => {
    const { html } = await server.render(site(server, { when: () => true }), {})
    expect(await run(async ({ driver, hydrate, site, cell, watch, until, idle, titled, meta }) => {
      const [title, shown] = [cell('Page'), cell(true)]
      const seen = watch()
      const { head } = await hydrate(site(driver, { title: () => title.get(), cells: [title, shown], when: () => shown.get() }))
      await until(() => head.entries.size >= 5)
      await idle()
      const mutations = [...seen.mutations]
      title.set('Changed')
      await titled('Changed | Site')
      shown.set(false)
      await titled('Layout | Site')
      return { mutations, runs: window.runs, description: meta('description'), image: meta('og:image') }
    }, { html })).toEqual({ mutations: [], runs: 1, description: 'The layout', image: undefined })
  })

  it('makes no mutation when awaits end in another order than on the server', async () => {
    const gates = { first: gate(), second: gate() }
    const [{ html }] = await Promise.all([server.render(family(server, gates), {}), openInOrder(gates, ['first', 'second'])])
    expect(await run(async ({ driver, hydrate, family, gate, openInOrder, watch, until, idle, order }) => {
      const waits = { first: gate(), second: gate() }
      const { mutations } = watch()
      const { head } = await hydrate(family(driver, waits))
      await openInOrder(waits, ['second', 'first'])
      await until(() => head.entries.size >= 6)
      await idle()
      return [mutations, order()]
    }, { html })).toEqual([[], FAMILY])
  })

  it('does not flash the title of the layout around a lazily hydrated page', async () => {
    const { html } = await server.render(site(server, { lazy: Promise.resolve() }), {})
    expect(await run(async ({ driver, hydrate, site, cell, gate, watch, until, idle, titled }) => {
      const [title, lazy] = [cell('Page'), gate()]
      const seen = watch()
      const { head } = await hydrate(site(driver, { title: () => title.get(), cells: [title], lazy }))
      // Long enough for an adapter that merely delays its first write to give itself away.
      for (let turn = 0; turn < 10; turn++) await idle()
      lazy.resolve()
      await until(() => head.entries.size >= 5)
      await idle()
      const mutations = [...seen.mutations]
      title.set('Changed')
      await titled('Changed | Site')
      return { mutations, titles: seen.titles }
    }, { html })).toEqual({ mutations: [], titles: ['Page | Site', 'Changed | Site'] })
  })

  it('does not flash the title of the layout while the async input of a served page loads again', async () => {
    const layout = { titleTemplate: '%s | Site', meta: [{ name: 'description', content: 'The layout' }] }
    const page = { title: 'Page', meta: [{ name: 'description', content: 'The page' }] }
    const served = { setup: () => server.useHead(layout), children: [{ setup: () => server.useHead(Promise.resolve(page)) }] }
    const { html } = await server.render(served, { plugins: [PromisesPlugin] })
    expect(await run(`async ({ hydrate, useHead, PromisesPlugin, cell, gate, watch, until, idle, titled, meta }) => {
      const [data, shown, seen] = [gate(), cell(true), watch()]
      const input = data.then(() => (${JSON.stringify(page)}))
      const children = [{ cells: [shown], when: () => shown.get(), setup: () => useHead(input) }]
      const { head } = await hydrate({ setup: () => useHead(${JSON.stringify(layout)}), children }, { plugins: [PromisesPlugin] })
      await until(() => head.entries.size >= 2)
      await idle()
      data.resolve()
      await idle()
      const mutations = [...seen.mutations]
      shown.set(false)
      await titled('Site')
      return [mutations, seen.titles, meta('description')]
    }`, { html })).toEqual([[], ['Page | Site', 'Site'], 'The layout'])
  })

  it('writes a real difference between server and client once hydration is over', async () => {
    const { html } = await server.render(site(server, { title: 'Server' }), {})
    expect(await run(async ({ driver, hydrate, site, watch, titled }) => {
      const { titles } = watch()
      await hydrate(site(driver, { title: 'Client' }))
      await titled('Client | Site')
      return titles
    }, { html })).toEqual(['Server | Site', 'Client | Site'])
  })
}
