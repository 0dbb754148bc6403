import { expect, it } from 'vitest'
import { FAMILY } from './trees.js'

export function clientCases(run, remedy) {
  it.for(['useHead', 'useSeoMeta', 'useHeadSafe'])('%s follows a reactive change, and its tags go with the component', async (composable) => {
    expect(await run(async ({ driver, mount, cell, watch, titled }, name) => {
      const [title, shown] = [cell('One'), cell(true)]
      const { titles } = watch()
      const { head } = await mount({ children: [{ cells: [title, shown], when: () => shown.get(), setup: () => driver[name]({ title: () => title.get() }) }] })
      await titled('One')
      title.set('Two')
      await titled('Two')
      shown.set(false)
      await titled('Blank')
      return [titles, head.entries.size]
    }, { argument: composable })).toEqual([['Blank', 'One', 'Two', 'Blank'], 0])
  })

  it('takes a getter as the whole input, unpacks flat metas and filters unsafe input', async () => {
    expect(await run(async ({ mount, cell, useHead, useSeoMeta, useHeadSafe, titled, meta }) => {
      const text = cell('One')
      await mount({
        cells: [text],
        setup() {
          useHead(() => ({ title: text.get() }))
          useSeoMeta(() => ({ ogTitle: text.get() }))
          useHeadSafe(() => ({ meta: [{ name: 'author', content: text.get() }], script: [{ innerHTML: `window.unsafe = "${text.get()}"` }] }))
        },
      })
      await titled('One')
      text.set('Two')
      await titled('Two')
      return [meta('og:title'), meta('author'), window.unsafe]
    }, { allowed: /\[unhead\]/ })).toEqual(['Two', 'Two', undefined])
  })

  it('writes all the changes of one tick in one pass, before the next paint', async () => {
    expect(await run(async ({ mount, cell, useHead, until, idle, frame, meta }) => {
      const cells = Array.from({ length: 10 }, () => cell('0'))
      const children = cells.map((own, index) => ({ cells: [own], setup: () => useHead({ meta: [{ name: `m${index}`, content: () => own.get() }] }) }))
      let passes = 0
      await mount({ children }, { hooks: { 'dom:rendered': () => void passes++ } })
      await until(() => meta('m9') === '0')
      await idle()
      passes = 0
      for (const value of ['1', '2', '3']) for (const own of cells) own.set(value)
      await frame()
      const painted = cells.map((_, index) => meta(`m${index}`)).join('')
      await idle()
      return { painted, passes }
    })).toEqual({ painted: '3333333333', passes: 1 })
  })

  it('patches through the entry, and does nothing after dispose()', async () => {
    expect(await run(async ({ mount, cell, useHead, titled, until, idle, meta, watch }) => {
      const text = cell('One')
      const { titles } = watch()
      let entry
      const witness = { cells: [text], setup: () => useHead({ meta: [{ name: 'witness', content: () => text.get() }] }) }
      const { head } = await mount({ cells: [text], setup: () => void (entry = useHead({ title: () => text.get() })), children: [witness] })
      await titled('One')
      entry.patch({ title: 'Patched' })
      await titled('Patched')
      entry.dispose()
      await titled('Blank')
      text.set('Two')
      entry.patch({ title: 'Too late' })
      await until(() => meta('witness') === 'Two')
      await idle()
      return [titles, head.entries.size]
    })).toEqual([['Blank', 'One', 'Patched', 'Blank'], 1])
  })

  it('leaves the document as it was when the app is unmounted', async () => {
    const [before, after] = await run(async ({ driver, mount, site, titled }) => {
      const state = () => [document.head.innerHTML, document.documentElement.getAttributeNames(), document.body.getAttributeNames()]
      const first = state()
      const app = await mount(site(driver))
      await titled('Page | Site')
      await app.unmount()
      await titled('Blank')
      return [first, state()]
    })
    expect(after).toEqual(before)
  })

  it('lets the child beat the parent, and the later sibling the earlier', async () => {
    expect(await run(async ({ driver, mount, family, until, order }) => {
      await mount(family(driver))
      await until(() => order().length === 6)
      return [document.title, order()]
    })).toEqual(['third', FAMILY])
  })

  it.for([['first', 'second'], ['second', 'first']])('keeps tree order when the await of the %s sibling ends before that of the %s', async (argument) => {
    expect(await run(async ({ driver, mount, family, gate, openInOrder, until, order }, names) => {
      const gates = { first: gate(), second: gate() }
      await mount(family(driver, gates))
      await openInOrder(gates, names)
      await until(() => order().length === 6)
      return [document.title, order()]
    }, { argument })).toEqual(['third', FAMILY])
  })

  it('does not let a parent overtake its child by changing', async () => {
    expect(await run(async ({ driver, mount, cell, useHead, named, titled, until, meta }) => {
      const text = cell('One')
      await mount({ cells: [text], setup: () => useHead(() => ({ title: text.get(), meta: [{ name: 'parent', content: text.get() }] })), children: [named(driver, 'child')] })
      await titled('child')
      text.set('Two')
      await until(() => meta('parent') === 'Two')
      return document.title
    })).toBe('child')
  })

  it('lets a component that is mounted later win, until it goes', async () => {
    expect(await run(async ({ driver, mount, cell, named, titled, idle, watch }) => {
      const open = cell(false)
      const { titles } = watch()
      await mount({ children: [named(driver, 'dialog', { cells: [open], when: () => open.get() }), named(driver, 'page')] })
      await titled('page')
      await idle()
      open.set(true)
      await titled('dialog')
      open.set(false)
      await titled('page')
      return titles
    })).toEqual(['Blank', 'page', 'dialog', 'page'])
  })

  it('navigates from one title to the next with nothing between', async () => {
    expect(await run(async ({ driver, mount, cell, named, titled, idle, watch }) => {
      const route = cell('a')
      const children = ['a', 'b'].map(name => named(driver, name, { cells: [route], when: () => route.get() === name }))
      const passes = []
      await mount(named(driver, 'layout', { children }), { hooks: { 'dom:rendered': () => void passes.push(document.title) } })
      await titled('a')
      await idle()
      passes.length = 0
      const { titles } = watch()
      for (const name of ['b', 'a']) {
        route.set(name)
        await titled(name)
        await idle()
      }
      return [titles, passes]
    })).toEqual([['a', 'b', 'a'], ['b', 'a']])
  })

  it('retains no entry, effect or listener after 10,000 mounts and unmounts', { timeout: 300_000 }, async () => {
    const { retained, ...counts } = await run(async ({ mount, cell, useHead, until, idle }) => {
      const [shown, shared] = [cell(false), cell('One')]
      const references = []
      let reads = 0
      let events = 0
      function setup() {
        const title = () => (reads++, shared.get())
        references.push(new WeakRef(title))
        useHead({ title, bodyAttrs: { onresize: () => events++ } })
      }
      const { head } = await mount({ children: Array.from({ length: 200 }, () => ({ cells: [shown, shared], when: () => shown.get(), setup })) })
      for (let round = 0; round < 50; round++) {
        shown.set(true)
        await until(() => head.entries.size === 200 && document.title === 'One')
        dispatchEvent(new Event('resize'))
        shown.set(false)
        await until(() => !head.entries.size && document.title === 'Blank')
      }
      const heard = events
      reads = events = 0
      shared.set('Two')
      dispatchEvent(new Event('resize'))
      await idle()
      await window.collectGarbage()
      return { heard, reads, events, entries: head.entries.size, retained: references.filter(reference => reference.deref()).length / references.length }
    })
    expect(counts).toEqual({ heard: 50, reads: 0, events: 0, entries: 0 })
    // A framework may remember its latest tree, which is one round of the fifty.
    expect(retained).toBeLessThan(0.05)
  })

  it('takes { head } outside a component and after an await', async () => {
    expect(await run(async ({ driver, mount, named, useHead, useSeoMeta, useUnhead, titled, meta }) => {
      let found
      const { head } = await mount(named(driver, 'app', { children: [{ setup: () => void (found = useUnhead()) }] }))
      await titled('app')
      const entries = [useHead({ title: 'Outside' }, { head: found }), useSeoMeta({ description: 'Flat' }, { head: found })]
      await titled('Outside')
      const description = meta('description')
      entries[0].patch({ title: 'Patched' })
      await titled('Patched')
      for (const entry of entries) entry.dispose()
      await titled('app')
      return [found === head, description, meta('description')]
    })).toEqual([true, 'Flat', undefined])
  })

  it('says how to provide a head when there is none', async () => {
    const message = await run(({ driver, mount, named }) => mount(named(driver, 'lost'), null).then(() => 'It mounted.', error => error.message), { allowed: /./ })
    expect(message).toContain('[unhead]')
    expect(message).toMatch(remedy)
  })
}
