// What Nuxt modules ask of a head. `tests/install/nuxt-modules.test.js` runs the modules themselves.
import { JSDOM } from 'jsdom'
import { useSeoMeta } from 'unhead'
import { createHead } from 'unhead/client'
import { TemplateParamsPlugin } from 'unhead/plugins'
import { processTemplateParams, walkResolver } from 'unhead/utils'
import { expect, test, vi } from 'vitest'
import { bareHead, lines, linesOf } from './render.js'

const clientHead = options => createHead({ document: new JSDOM().window.document, ...options })

test.for(['', false, null, 0])('the separator %o falls back to a bar', (separator) => {
  const input = { title: 'Home', titleTemplate: '%s %separator Shop', templateParams: { separator } }
  expect(lines(input, { plugins: [TemplateParamsPlugin] })).toEqual(['<title>Home | Shop</title>'])
})

test('a listener can fill params in from the head', () => {
  const head = bareHead({ plugins: [TemplateParamsPlugin], init: [{ title: '%site news', templateParams: { site: 'Shop', separator: '·' } }] })
  let text
  head.hooks.hook('tags:resolve', () => void (text = processTemplateParams('%s %separator %site', head._templateParams, head._separator)))
  head.render()
  expect(text).toBe('Shop news · Shop')
})

test.for([['server', bareHead], ['client', clientHead]])('on the %s, a listener can tell which entry a tag came from, and which tags lost', ([, create]) => {
  const head = create({ init: ['site', 'page'].map(name => ({ meta: [{ name: 'shared', content: name }, { name, content: name }] })) })
  const describe = tag => `${tag._p >> 10} ${tag.props.name}`
  let seen
  head.hooks.hook('tags:beforeResolve', ({ tags }) => {
    seen = [tags.map(describe).sort(), [...head.entries.values()].flatMap(entry => entry._tags).map(describe)]
    head.entries.get(1)._tags[1].props.name = 'changed'
  })
  head.render()
  head.push({})
  head.render()
  expect(seen).toEqual([['1 site', '2 page', '2 shared'], ['1 shared', '1 site', '2 shared', '2 page']])
})

test('deleting an entry’s _tags has it normalized again, and a changed entry has none', () => {
  const [cached, normalized] = [[], []]
  const head = clientHead({ init: [{ title: 'kept' }, { title: 'again' }] })
  head.hooks.hook('entries:normalize', ({ tags }) => void normalized.push(tags[0].textContent))
  head.render()
  normalized.length = 0
  head.hooks.hook('entries:resolve', ({ entries }) => {
    cached.push(...entries.map(entry => entry._tags?.[0].textContent))
    delete entries[1]._tags
  })
  head.push({ title: 'new' })
  expect([cached, normalized]).toEqual([['kept', 'again', undefined], ['again', 'new']])
})

test('a script’s nodes reach every hook as objects, with their resolver uncalled, and are never written', () => {
  const _resolver = { resolve: vi.fn() }
  const input = { script: [{ type: 'application/ld+json', nodes: [{ name: () => 'Shop', _resolver }] }] }
  const seen = []
  const note = ({ tags }) => void seen.push(tags[0].props.nodes)
  const head = bareHead({ init: [input], hooks: { 'entries:normalize': note, 'tags:resolve': note } })
  expect(linesOf(head)).toEqual(['<script type="application/ld+json"></script>'])
  expect([...seen, walkResolver(input).script[0].nodes]).toEqual(Array(3).fill([{ name: 'Shop', _resolver }]))
  expect(_resolver.resolve).not.toHaveBeenCalled()
})

test('the input of a useSeoMeta entry has its title, which a render reads once', () => {
  const head = bareHead()
  const title = vi.fn(() => 'Second')
  const entry = useSeoMeta(head, { title: 'First', description: 'Text' })
  expect(head.entries.get(1).input).toMatchObject({ title: 'First', _flatMeta: { description: 'Text' } })
  entry.patch({ title })
  expect([head.entries.get(1).input.title, linesOf(head), title.mock.calls.length]).toEqual([title, ['<title>Second</title>'], 1])
})
