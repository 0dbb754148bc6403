import { expect, it } from 'vitest'

export function asyncCases(run) {
  it('aborts a getter whose input changes, keeps the last value meanwhile and ignores the stale result', async () => {
    expect(await run(async ({ mount, cell, useHead, PromisesPlugin, gate, watch, until, idle, titled }) => {
      const id = cell('a')
      const gates = { a: gate(), b: gate(), c: gate() }
      const signals = {}
      const { titles } = watch()
      const setup = () => useHead({
        async title(signal) {
          const name = id.get()
          signals[name] = signal
          await gates[name]
          return name
        },
      })
      await mount({ cells: [id], setup }, { plugins: [PromisesPlugin] })
      gates.a.resolve()
      await titled('a')
      for (const name of ['b', 'c']) {
        id.set(name)
        await until(() => signals[name])
        await idle()
      }
      const aborted = [signals.b.aborted, signals.c.aborted]
      gates.c.resolve()
      await titled('c')
      gates.b.resolve()
      await idle()
      return { aborted, titles }
    })).toEqual({ aborted: [true, false], titles: ['Blank', 'a', 'c'] })
  })

  it('aborts a getter and ends a subscription when the component goes', async () => {
    expect(await run(async ({ mount, cell, useHead, PromisesPlugin, gate, source, until, idle, meta }) => {
      const [shown, store, late] = [cell(true), source('One'), gate()]
      let signal
      const setup = () => useHead({ title: given => (signal = given, late), meta: [{ name: 'store', content: store }] })
      await mount({ children: [{ cells: [shown], when: () => shown.get(), setup }] }, { plugins: [PromisesPlugin] })
      await until(() => meta('store') === 'One')
      store.emit('Two')
      await until(() => meta('store') === 'Two')
      const before = [signal.aborted, store.count()]
      shown.set(false)
      await until(() => !meta('store'))
      late.resolve('Too late')
      await idle()
      return [before, [signal.aborted, store.count()], document.title]
    })).toEqual([[false, 1], [true, 0], 'Blank'])
  })

  it('reports a rejection and keeps the last good value', async () => {
    expect(await run(async ({ mount, cell, useSeoMeta, PromisesPlugin, until, idle, meta }) => {
      const works = cell(true)
      const setup = () => useSeoMeta({ description: () => works.get() ? Promise.resolve('Good') : Promise.reject(new Error('Offline')) })
      await mount({ cells: [works], setup }, { plugins: [PromisesPlugin] })
      await until(() => meta('description') === 'Good')
      const reports = []
      const { error } = console
      console.error = report => reports.push(`${report} ${report.cause}`)
      works.set(false)
      await until(() => reports.length).finally(() => console.error = error)
      await idle()
      return [meta('description'), reports]
    })).toEqual(['Good', [expect.stringMatching(/\[unhead\].*Offline/s)]])
  })
}
