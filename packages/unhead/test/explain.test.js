import { useSeoMeta } from 'unhead'
import { InferSeoMetaPlugin } from 'unhead/plugins'
import { createHead } from 'unhead/server'
import { explain } from 'unhead/validate'
import { expect, test } from 'vitest'
import { bareHead } from './render.js'

const find = (head, identity) => explain(head).identities.find(item => item.identity === identity)

test('says why this is the title, as data and as text', () => {
  const head = bareHead()
  head.push({ title: 'Shop', titleTemplate: '%s!' }, { name: 'Layout' })
  head.push({ title: 'Sale' }, { name: 'Banner', tagPriority: 'high' })
  head.push({ title: 'Kettle' })
  expect(JSON.parse(JSON.stringify(explain(head))).identities[0]).toEqual({
    identity: 'title',
    html: '<title>Sale!</title>',
    winner: { entry: { id: 2, name: 'Banner' }, html: '<title>Sale</title>' },
    beaten: [
      { entry: { id: 3 }, html: '<title>Kettle</title>', merged: false, cause: 'priority', reason: 'tagPriority high beats unset' },
      { entry: { id: 1, name: 'Layout' }, html: '<title>Shop</title>', merged: false, cause: 'priority', reason: 'tagPriority high beats unset' },
    ],
    reason: 'tagPriority high beats unset; then changed by the title template of Layout (entry 1)',
  })
  expect(String(explain(head)).split('\n')).toEqual([
    'title: <title>Sale!</title>',
    '  from Banner (entry 2): tagPriority high beats unset; then changed by the title template of Layout (entry 1)',
    '  beats <title>Kettle</title> from entry 3: tagPriority high beats unset',
    '  beats <title>Shop</title> from Layout (entry 1): tagPriority high beats unset',
    'titleTemplate: "%s!"',
    '  from Layout (entry 1): no other entry has it',
  ])
})

test('tells merges, defaults, lists and repeats in one entry apart', () => {
  const head = createHead()
  useSeoMeta(head, { ogImage: { url: 'a', width: 1 } })
  head.push({ htmlAttrs: { dir: 'rtl' }, meta: [{ property: 'og:image', content: 'b' }, { name: 'a', content: '1' }, { name: 'a', content: '2' }] })
  expect(find(head, 'htmlAttrs')).toMatchObject({ html: '<html lang="en" dir="rtl">', beaten: [{ cause: 'default', merged: true, entry: { name: 'defaults' } }] })
  expect(find(head, 'meta:og:image').beaten.map(tag => tag.cause)).toEqual(['later-entry', 'list'])
  expect(find(head, 'meta:a').beaten).toMatchObject([{ cause: 'later-tag', html: '<meta name="a" content="1">' }])
})

test('shows what was removed, and what a plugin added', () => {
  const head = bareHead({ plugins: [InferSeoMetaPlugin()], init: [{ title: 'T', meta: [{ name: 'robots', content: 'noindex' }] }, { meta: [{ name: 'robots', content: null }] }] })
  expect(find(head, 'meta:robots')).toMatchObject({ html: null, winner: { entry: { id: 2 } } })
  expect(find(head, 'meta:og:title')).toMatchObject({ beaten: [], reason: 'added by a plugin or hook' })
})

test('keeps control characters out of the text form', () => {
  expect(String(explain(bareHead({ init: [{ title: 'a\n\u001B[2Jb' }] })))).toContain('<title>a [2Jb</title>')
})
