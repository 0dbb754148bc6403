import fc from 'fast-check'
import { JSDOM } from 'jsdom'
import { createHead } from 'unhead/client'
import { tagToString } from 'unhead/server'
import { resolveTags } from 'unhead/utils'
import { expect, test, vi } from 'vitest'
import { input } from './arbitraries.js'

const settings = { seed: Number(process.env.LAW_SEED ?? 1), numRuns: Number(process.env.LAW_RUNS ?? 150) }

const options = fc.record({ rank: fc.integer({ min: -1, max: 6 }), tagPriority: fc.constantFrom('low', 100, Infinity, Number.NaN) }, { requiredKeys: [] })
const change = fc.record({ action: fc.constantFrom('push', 'push', 'patch', 'patch', 'dispose', 'invalidate'), target: fc.nat(), input, options })
const batches = fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), { maxLength: 12, size: 'max' })

/** A client head, and a function that gives the tags of its last pass as HTML. */
function watchedHead(hooks) {
  const document = new JSDOM().window.document
  let shown = []
  const head = createHead({ document, hooks: { ...hooks, 'dom:rendered': ({ renders }) => shown = renders.map(({ tag }) => tagToString(tag)) } })
  return { head, document, shown: () => shown }
}

test('after any batch of changes, a pass shows what resolving from scratch gives', { timeout: 300_000 }, () => {
  // Random text can look like a template param.
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  fc.assert(fc.property(batches, (all) => {
    const { head, shown } = watchedHead()
    const live = []
    for (const batch of all) {
      const release = head.hold()
      for (const { action, target, input, options } of batch) {
        if (action === 'push' || !live.length) live.push(head.push(input, options))
        else if (action === 'patch') live[target % live.length].patch(input)
        else if (action === 'dispose') live.splice(target % live.length, 1)[0].dispose()
        else head.invalidate()
      }
      release()
      expect(shown()).toEqual(resolveTags(head).map(tagToString))
    }
  }), settings)
})

test('after patches that change only values, a pass shows what resolving from scratch gives', { timeout: 300_000 }, () => {
  const revalue = (given, suffix) => ({ ...given, meta: given.meta?.map(meta => typeof meta.content === 'string' ? { ...meta, content: meta.content + suffix } : meta) })
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  fc.assert(fc.property(fc.array(input.map(({ title, meta }) => ({ title, meta })), { minLength: 1, maxLength: 4 }), (inputs) => {
    const { head, shown } = watchedHead()
    for (const [index, entry] of inputs.map(given => head.push(given)).entries()) {
      entry.patch(revalue(inputs[index], index))
      expect(shown()).toEqual(resolveTags(head).map(tagToString))
    }
  }), { ...settings, numRuns: Math.ceil(settings.numRuns / 3) })
})

test('a pass follows a hook that reorders entries which have not changed', () => {
  let isReversed = false
  const { head, document } = watchedHead({ 'entries:resolve': ({ entries }) => isReversed && entries.reverse() })
  for (const name of ['a', 'b', 'c']) head.push({ title: name, meta: [{ name, content: name }] })
  isReversed = true
  head.push({})
  expect(document.head.innerHTML).toBe('<title>a</title><meta name="c" content="c"><meta name="b" content="b"><meta name="a" content="a">')
})

test('a pass drops an entry that was deleted from `entries`', () => {
  const { head, document } = watchedHead()
  for (const name of ['a', 'b']) head.push({ title: name })
  head.entries.delete([...head.entries.keys()].at(-1))
  head.push({})
  expect(document.title).toBe('a')
})

test('a priority that is not a number leaves a tag at its natural place', () => {
  const { head, document } = watchedHead()
  head.push({ meta: [{ name: 'a', content: 'a', tagPriority: Number.NaN }], title: 'T' })
  expect(document.head.innerHTML).toBe('<title>T</title><meta name="a" content="a">')
})
