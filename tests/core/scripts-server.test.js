import { expect, test, vi } from 'vitest'
import { outline, toPage } from './differential-document.js'
import { ours, theirs } from './differential-sides.js'

const FOREIGN = 'https://cdn.example/a.js?v=1'

function render(library, input, options) {
  const head = library.createHead()
  const { id, status } = library.useScript(head, input, options)
  return [id, status, outline(toPage(library.renderSSRHead(head)))]
}

test.each([
  ['/a.js', {}],
  [FOREIGN, { trigger: 'client' }],
  [FOREIGN, { trigger: 'server' }],
  ['//cdn.example/a.js', { trigger: 'server', warmupStrategy: 'preload' }],
  [{ src: '/a.js', key: 'a', async: true, defer: false }, { trigger: 'server', tagPosition: 'bodyClose' }],
  [{ src: FOREIGN, integrity: 'sha256-a', crossorigin: false, fetchpriority: 'high' }, {}],
  [FOREIGN, { trigger: 'manual' }],
  [FOREIGN, { trigger: null }],
  [FOREIGN, { trigger: load => load() }],
  [FOREIGN, { trigger: 'manual', warmupStrategy: 'preconnect' }],
  [FOREIGN, { trigger: 'manual', warmupStrategy: 'dns-prefetch' }],
  ['/a.js', { warmupStrategy: 'preconnect' }],
  ['/a.js', { warmupStrategy: false }],
  [{ key: 'a', loader: () => ({}) }, { trigger: 'server' }],
])('useScript(%j, %j) renders as in Unhead', (input, options) => {
  expect(render(ours, input, options)).toEqual(render(theirs, input, options))
})

test('a server calls no code that needs a browser, and shares nothing between heads', () => {
  const [head, browserOnly] = [ours.createHead(), vi.fn()]
  const script = ours.useScript(head, '/a.js', { use: browserOnly, trigger: browserOnly })
  script.proxy.events.add(1)
  ours.useScript(head, { key: 'b', loader: browserOnly }).load()
  expect(browserOnly).not.toHaveBeenCalled()
  expect(ours.useScript(ours.createHead(), '/a.js')).not.toBe(script)
})

test.each([[''], [undefined], [{}], [{ loader: () => ({}) }]])('%j names no script, and the error says so', (input) => {
  expect(() => ours.useScript(ours.createHead(), input)).toThrow('Pass a src, or a key and a loader.')
})

test('a misspelt trigger is an error', () => {
  expect(() => ours.useScript(ours.createUnhead(() => {}, { document: {} }), '/a.js', { trigger: 'idle' })).toThrow('"idle" is no script trigger')
})
