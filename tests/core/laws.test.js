import fc from 'fast-check'
import { parse } from 'parse5'
import { createHead, renderSSRHead } from 'unhead/server'
import { expect, test } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { text } from './arbitraries.js'
import { scriptOf } from './harness.js'

const script = await scriptOf('laws.js')
const settings = { seed: Number(process.env.LAW_SEED ?? 1), numRuns: Number(process.env.LAW_RUNS ?? 150) }

test('text stays text in server HTML', () => {
  fc.assert(fc.property(text, (value) => {
    const head = createHead({ disableDefaults: true })
    head.push({ title: value, meta: [{ name: 'a', content: value }], script: [{ innerHTML: [value] }], noscript: [{ textContent: value, tagPosition: 'bodyClose' }] })
    const { headTags, bodyTags } = renderSSRHead(head, { omitLineBreaks: true })
    const [parsedHead, body] = parse(`<head>${headTags}</head><body>${bodyTags}`, { scriptingEnabled: false }).childNodes[0].childNodes
    const [title, meta, json] = parsedHead.childNodes
    expect(title.childNodes[0].value).toBe(value.replaceAll('\0', '\uFFFD'))
    expect(meta.attrs[1].value).toBe(value.replaceAll('\0', '\uFFFD'))
    expect(JSON.parse(json.childNodes[0].value)).toEqual([value])
    expect(body.childNodes[0].childNodes[0]?.value ?? '').toBe(value.replaceAll('\0', ''))
  }), { ...settings, numRuns: settings.numRuns * 10 })
})

describeInBrowser('the laws', ({ open }) => {
  test.for([
    ['text stays text', 'text'],
    ['server and client give one head', 'oneHead'],
    ['hydration writes nothing', 'hydration'],
    ['entries that hydrate one by one end with the server\'s lists, and leave no trace', 'oneByOne'],
    ['history does not matter', 'history'],
    ['disposing leaves no trace', 'noTrace'],
    ['what a hydrating entry finds goes with it, equal or not, and however early it changes', 'hydratedIsOurs'],
    ['what a mounted entry finds comes back, equal or not', 'mountedIsThePages'],
    ['a lazy head ends like an eager one, whenever its engine arrives', 'lazy'],
  ])('%s', { timeout: 300_000 }, async ([, law]) => {
    const page = await open('', { script })
    expect(await page.evaluate(([name, options]) => globalThis.checkLaw(name, options), [law, settings])).toBeUndefined()
    // Random text can look like a template param.
    expect(page.problems.filter(problem => !problem.includes('TemplateParamsPlugin'))).toEqual([])
  })
})
