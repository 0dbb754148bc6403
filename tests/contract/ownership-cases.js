import { expect, it } from 'vitest'

const DEFAULTS = { init: [{ title: 'Default', meta: [{ name: 'description', content: 'Default' }] }] }

const TEMPLATE = '<title>Shop</title><meta name="description" content="A shop"><link rel="stylesheet" href="data:text/css,">'
const indexHtml = content => `<!doctype html><html lang="en"><head>${TEMPLATE}</head><body><div id="app">${content}</div></body></html>`
const SAME_AS_TEMPLATE = { title: 'Shop', htmlAttrs: { lang: 'en' }, meta: [{ name: 'description', content: 'A shop' }], link: [{ rel: 'stylesheet', href: 'data:text/css,' }] }

/** Hydrates a page that says `input`, and leaves it. Gives the matching elements before and after. */
async function hydrateAndLeave({ hydrate, cell, useHead, until, idle }, { input, selector }) {
  const shown = cell(true)
  const find = () => [...document.querySelectorAll(selector)].map(element => element.content ?? element.textContent)
  const { head } = await hydrate({ children: [{ cells: [shown], when: () => shown.get(), setup: () => useHead(input) }] })
  await until(() => head.entries.size)
  await idle()
  const before = find()
  shown.set(false)
  await until(() => !head.entries.size)
  await idle()
  return [before, find()]
}

export function ownershipCases(run, server) {
  const page = input => ({ children: [{ when: () => true, setup: () => server.useHead(input) }] })
  const serve = async (node, options = {}) => (await server.render(node, options)).html

  it('gives an index.html its own tags back when a page that repeated them is left', async () => {
    expect(await run(async ({ mount, cell, useHead, until, idle }, input) => {
      const shown = cell(true)
      const { head } = await mount({ children: [{ cells: [shown], when: () => shown.get(), setup: () => useHead(input) }] })
      await until(() => head.entries.size)
      await idle()
      shown.set(false)
      await until(() => !head.entries.size)
      await idle()
      const entry = head.push(input)
      await idle()
      entry.dispose()
      await idle()
      return [document.documentElement.lang, document.head.innerHTML]
    }, { html: indexHtml('<!--app-->\n'), argument: SAME_AS_TEMPLATE })).toEqual(['en', TEMPLATE])
  })

  it('takes what a component finds after hydration for the page\'s own, though it is equal', async () => {
    const html = (await serve({ setup: () => server.useHead({ title: 'Home' }), children: [{ when: () => false }] })).replace('</head>', '<meta name="author" content="Ada"></head>')
    expect(await run(async ({ hydrate, cell, useHead, until, idle, meta }) => {
      const shown = cell(false)
      const dialog = { cells: [shown], when: () => shown.get(), setup: () => useHead({ meta: [{ name: 'author', content: 'Ada' }] }) }
      const { head } = await hydrate({ setup: () => useHead({ title: 'Home' }), children: [dialog] })
      for (const isShown of [false, true, false]) {
        shown.set(isShown)
        await until(() => head.entries.size === 1 + isShown)
        await idle()
      }
      return meta('author')
    }, { html })).toBe('Ada')
  })

  it('takes equal tags of a prerendered page that is mounted afresh for its own', async () => {
    const input = { meta: [{ name: 'author', content: 'Ada' }] }
    expect(await run(async ({ mountOver, cell, useHead, until, idle, meta }, input) => {
      const shown = cell(true)
      const { head } = await mountOver({ children: [{ cells: [shown], when: () => shown.get(), setup: () => useHead(input) }] })
      await until(() => head.entries.size)
      await idle()
      shown.set(false)
      await until(() => !head.entries.size)
      await idle()
      return meta('author')
    }, { html: await serve(page(input)), argument: input })).toBeUndefined()
  })

  it.for([
    ['a meta', 'meta[name=robots]', value => ({ meta: [{ name: 'robots', content: value }] }), 'noindex', 'index', 'index'],
    ['a keyed meta', 'meta[name=visit]', value => ({ meta: [{ key: 'visit', name: 'visit', content: value }] }), '1', '2', '2'],
    ['JSON-LD', 'script[type$="ld+json"]', value => ({ script: [{ type: 'application/ld+json', textContent: { '@type': 'Offer', 'validFrom': value } }] }), '10:00', '10:01', '{"@type":"Offer","validFrom":"10:01"}'],
  ])('has one of %s that differs from the server\'s, and then none', async ([, selector, inputOf, served, hydrated, shown]) => {
    const html = await serve(page(inputOf(served)))
    expect(await run(hydrateAndLeave, { html, argument: { input: inputOf(hydrated), selector } })).toEqual([[shown], []])
  })

  it.for(['patched', 'changed through a getter'])('replaces a served class that is %s on mount', async (how) => {
    const html = await serve({ setup: () => server.useHead({ bodyAttrs: { class: 'loading' } }), children: [{ mounted() {} }] })
    expect(await run(async ({ hydrate, cell, useHead, until, idle }, isPatched) => {
      const state = cell('loading')
      let entry
      await hydrate({
        cells: [state],
        setup: () => entry = useHead({ bodyAttrs: { class: isPatched ? 'loading' : () => state.get() } }),
        // In most frameworks a child mounts before its parent.
        children: [{ mounted: () => isPatched ? entry.patch({ bodyAttrs: { class: 'ready' } }) : state.set('ready') }],
      })
      await until(() => document.body.classList.contains('ready'))
      await idle()
      return document.body.className
    }, { html, argument: how === 'patched' })).toBe('ready')
  })

  it('removes the served tags of an entry that is disposed on mount', async () => {
    const input = { meta: [{ name: 'robots', content: 'noindex' }] }
    const html = await serve({ setup: () => server.useHead(input), children: [{ mounted() {} }] })
    await run(async ({ hydrate, useHead, until, meta }, input) => {
      let entry
      await hydrate({ setup: () => entry = useHead(input), children: [{ mounted: () => entry.dispose() }] })
      await until(() => !meta('robots'))
    }, { html, argument: input })
  })

  it.for(['at once', 'lazily'])('never flashes init or an early entry over a page that hydrates %s', async (when) => {
    const input = { title: 'Home', meta: [{ name: 'description', content: 'Home' }] }
    const served = { setup: () => server.useHead(input), lazy: when === 'lazily' ? Promise.resolve() : undefined }
    const html = await serve({ children: [{ when: () => true, children: [served] }] }, DEFAULTS)
    expect(await run(async ({ hydrate, cell, useHead, gate, watch, until, idle, titled }, { input, options, isLazy }) => {
      const [shown, lazy] = [cell(true), isLazy ? gate() : undefined]
      const { mutations, titles } = watch()
      const pause = () => new Promise(resolve => setTimeout(resolve, 250))
      const { head } = await hydrate({ children: [{ cells: [shown], when: () => shown.get(), children: [{ setup: () => useHead(input), lazy }] }] }, options, async (head) => {
        await pause()
        return () => head.push({ title: 'Default' })
      })
      await pause()
      lazy?.resolve()
      await until(() => head.entries.size === 3)
      await idle()
      const before = [...mutations]
      shown.set(false)
      await titled('Default')
      return [before, titles]
    }, { html, argument: { input, options: DEFAULTS, isLazy: when === 'lazily' } })).toEqual([[], ['Home', 'Default']])
  })

  it('writes init once an app mounts, though no component calls a composable', async () => {
    expect(await run(async ({ mount, idle, until }, options) => {
      let before
      await mount({}, options, async () => {
        await idle()
        before = document.title
      })
      const start = Date.now()
      await until(() => document.title === 'Default')
      // A head that has seen no sign of an app is written after five seconds.
      return [before, Date.now() - start < 4000]
    }, { html: indexHtml(''), argument: DEFAULTS })).toEqual(['Shop', true])
  })

  it('writes a head that no app has taken, after a push or when asked', async ({ skip }) => {
    const titles = await run(async ({ createHead }, options) => {
      if (!createHead) return
      const titles = []
      for (const write of [head => head.push({ title: 'Pushed' }), head => head.render(), head => head.settled()]) {
        const head = createHead(options)
        await write(head)
        // With no app to say when, a lazy head waits for this, or for five seconds.
        if (head.load) await head.settled()
        titles.push(document.title)
        head.entries.clear()
        head.invalidate()
        await head.settled()
      }
      return titles
    }, { html: indexHtml('<h1>A static page</h1>'), argument: DEFAULTS })
    if (!titles) skip('The adapter has no head without an app.')
    expect(titles).toEqual(['Pushed', 'Default', 'Default'])
  })
}
