import { expect, it } from 'vitest'
import { site } from './trees.js'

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
}
