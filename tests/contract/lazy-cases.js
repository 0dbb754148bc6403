import { expect, it } from 'vitest'
import { FAMILY, family, site } from './trees.js'

/** `lazyPlugins` is called when the engine is requested, and holds it back until it resolves. */
export function lazyCases(run, server) {
  const served = async () => (await server.render(site(server, { when: () => true }), {})).html

  it('asks for the engine at idle after hydration, and writes nothing', async () => {
    expect(await run(async ({ driver, hydrate, site, watch, until, idle }) => {
      const [idlers, log] = [[], []]
      window.requestIdleCallback = callback => idlers.push(callback)
      const { mutations } = watch()
      const { head } = await hydrate(site(driver, { when: () => true }), { lazyPlugins: async () => (log.push('asked'), []) })
      await idle()
      log.push('idle')
      for (const callback of idlers) callback()
      await until(() => head.entries.size >= 5)
      await idle()
      return [log, [...mutations], window.runs]
    }, { html: await served() })).toEqual([['idle', 'asked'], [], 1])
  })

  it.each([['a change of state', 'Changed | Site', 1], ['a navigation', 'Layout | Site', 0]])('asks at %s, and applies it when the engine comes', async (_, title, pageTags) => {
    expect(await run(async ({ driver, hydrate, site, cell, gate, idle, titled }, [wanted, stays]) => {
      window.requestIdleCallback = () => {}
      const [title, shown, engine] = [cell('Page'), cell(true), gate()]
      let isAsked = false
      await hydrate(site(driver, { title: () => title.get(), cells: [title, shown], when: () => shown.get() }), { lazyPlugins: () => (isAsked = true, engine) })
      await idle()
      if (stays) title.set('Changed')
      else shown.set(false)
      for (let turn = 0; turn < 3; turn++) await idle()
      const during = [document.title, isAsked]
      engine.resolve([])
      await titled(wanted)
      const count = selector => document.querySelectorAll(selector).length
      return [during, count('meta[name=description]'), ['[property="og:image"]', '[rel=canonical]', '[name=author]', 'body.page'].map(count), window.runs]
    }, { html: await served(), argument: [title, pageTags] })).toEqual([['Page | Site', true], 1, Array(4).fill(pageTags), 1])
  })

  it.for(['a change of state', 'a navigation'])('serves the ordinary composables too, and asks at %s', async (change, { skip }) => {
    const result = await run(async ({ ordinary, hydrate, site, cell, gate, watch, idle, titled, meta }, stays) => {
      if (!ordinary) return
      window.requestIdleCallback = () => {}
      const [title, shown, engine, log] = [cell('Page'), cell(true), gate(), []]
      const { mutations } = watch()
      await hydrate(site(ordinary, { title: () => title.get(), cells: [title, shown], when: () => shown.get() }), { lazyPlugins: () => (log.push('asked'), engine) })
      await idle()
      log.push('changed')
      if (stays) title.set('Changed')
      else shown.set(false)
      for (let turn = 0; turn < 3; turn++) await idle()
      const during = [...log, ...mutations]
      engine.resolve([])
      await titled(stays ? 'Changed | Site' : 'Layout | Site')
      return [during, meta('author') ?? null, window.runs]
    }, { html: await served(), argument: change !== 'a navigation' })
    if (!result) skip('The driver exports no ordinary composables.')
    expect(result).toEqual([['changed', 'asked'], change === 'a navigation' ? null : 'Page', 1])
  })

  it.for([['hydrate', 0], ['hydrate', 1], ['mount', 0], ['mount', 1]])('ranks ordinary composables among its own, on %s, from call %i on', async (argument, { skip }) => {
    const html = argument[0] === 'hydrate' ? (await server.render(family(server), {})).html : undefined
    const result = await run(async (kit, [start, first]) => {
      const { driver, ordinary, family, gate, watch, until, idle, order } = kit
      if (!ordinary) return
      const [engine, { mutations }] = [gate(), watch()]
      let calls = first
      const { head } = await kit[start](family({ useHead: input => (calls++ % 2 ? driver : ordinary).useHead(input) }), { lazyPlugins: () => engine })
      await idle()
      engine.resolve([])
      await until(() => head.entries.size === 6 && order().length === 6)
      await idle()
      return [document.title, order(), start === 'hydrate' ? mutations : []]
    }, { html, argument })
    if (!result) skip('The driver exports no ordinary composables.')
    expect(result).toEqual(['third', FAMILY, []])
  })

  it('removes the served tags of a page whose state changed before it was left', async () => {
    const html = (await server.render({ children: [{ when: () => true, setup: () => server.useHead({ bodyAttrs: { class: 'served' } }) }] }, {})).html
    await run(async ({ hydrate, cell, useHead, gate, until, idle }) => {
      const [name, shown, engine] = [cell('served'), cell(true), gate()]
      await hydrate({ children: [{ cells: [name, shown], when: () => shown.get(), setup: () => useHead({ bodyAttrs: { class: () => name.get() } }) }] }, { lazyPlugins: () => engine })
      await idle()
      name.set('changed')
      await idle()
      shown.set(false)
      await idle()
      engine.resolve([])
      await until(() => !document.body.className)
    }, { html })
  })

  it('keeps the server\'s head if the engine fails to load, and tries again at the next change', async () => {
    expect(await run(async ({ driver, hydrate, site, cell, watch, until, idle, titled }) => {
      window.requestIdleCallback = () => {}
      const [title, errors, { error }] = [cell('Page'), [], console]
      console.error = message => errors.push(message)
      let tries = 0
      const { mutations } = watch()
      await hydrate(site(driver, { title: () => title.get(), cells: [title], when: () => true }), { lazyPlugins: async () => {
        if (++tries < 3) throw new Error('offline')
        return []
      } })
      for (const attempt of [1, 2]) {
        await idle()
        title.set(`Try ${attempt}`)
        await until(() => tries === attempt)
      }
      await idle()
      const during = [...mutations]
      title.set('Online')
      await titled('Online | Site')
      console.error = error
      return [during, errors]
    }, { html: await served() })).toEqual([[], [expect.stringMatching(/^\[unhead\] The engine failed to load/)]])
  })

  it('settled() loads the engine, with its plugins, and waits until the change is written', async () => {
    expect(await run(async ({ driver, hydrate, site, idle }) => {
      window.requestIdleCallback = () => {}
      const shout = { key: 'shout', hooks: { 'tags:resolve': ({ tags }) => tags.forEach(tag => tag.tag === 'title' && (tag.textContent += '!')) } }
      const { head } = await hydrate(site(driver, { when: () => true }), { lazyPlugins: async () => [shout] })
      await idle()
      head.push({ title: 'Pushed' })
      await head.settled()
      return document.title
    }, { html: await served() })).toBe('Pushed | Site!')
  })

  it('asks at once in an app with no server HTML', async () => {
    expect(await run(async ({ driver, mount, named, idle, titled }) => {
      const { requestIdleCallback } = window
      window.requestIdleCallback = () => {}
      let isAsked = false
      await mount(named(driver, 'Page'), { lazyPlugins: async () => (isAsked = true, []) })
      await idle()
      const wasAsked = isAsked
      await titled('Page')
      window.requestIdleCallback = requestIdleCallback
      return wasAsked
    })).toBe(true)
  })

  it('asks soon in such an app that calls no composable', async () => {
    expect(await run(async ({ mount, titled }) => {
      const start = Date.now()
      await mount({}, { init: [{ title: 'Default' }], lazyPlugins: async () => [] })
      await titled('Default')
      // With no sign of an app, it would ask after five seconds.
      return Date.now() - start < 4000
    }, { html: '<!doctype html><title>Blank</title><div id="app"></div>' })).toBe(true)
  })
}
