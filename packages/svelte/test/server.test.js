import { useHead, useSeoMeta } from '@unhead/svelte'
import { PromisesPlugin } from '@unhead/svelte/plugins'
import { createHead, renderSSRHead, UnheadContextKey } from '@unhead/svelte/server'
import { getContext } from 'svelte'
import { render } from 'svelte/server'
import { readable } from 'svelte/store'
import { createHead as createCoreHead } from 'unhead/server'
import { expect, test } from 'vitest'
import Inputs from './fixtures/Inputs.svelte'
import Nested from './fixtures/Nested.svelte'
import Probe from './fixtures/Probe.svelte'

async function headTagsOf(component, props, plugins) {
  const head = createHead({ disableDefaults: true, plugins })
  await render(component, { props, context: new Map([[UnheadContextKey, head], ['site', 'Site']]) })
  await head.settled()
  return renderSSRHead(head).headTags.split('\n')
}

test.for([[[]], [[PromisesPlugin]]])('runes and stores are rendered as they are when the render ends (%#)', async ([plugins]) => {
  expect(await headTagsOf(Inputs, {}, plugins)).toEqual([
    '<title>ONE | one</title>',
    ...['state', 'author', 'accessor', 'store', 'derived-store', 'dollar'].map(name => `<meta name="${name}" content="one">`),
  ])
})

test('getters, accessors, stores, title templates and patches can read the context', async () => {
  const site = () => getContext('site')
  function setup() {
    const store = { subscribe: listener => (listener(site()), () => {}) }
    useHead(() => ({ title: site, titleTemplate: title => `${title} of ${site()}` }))
    useSeoMeta({ author: store, get description() { return site() } })
    useHead().patch({ meta: [{ name: 'patched', content: site }] })
  }
  expect(await headTagsOf(Probe, { setup })).toEqual([
    '<title>Site of Site</title>',
    ...['author', 'description', 'patched'].map(name => `<meta name="${name}" content="Site">`),
  ])
})

test('entries follow the order of the tree, through snippets', async () => {
  expect((await headTagsOf(Nested)).map(tag => tag.split('"')[1])).toEqual(['root', 'layout', 'page', 'widget', 'footer'])
})

test('frozen input is rendered', async () => {
  const input = Object.freeze({ title: () => 'Frozen', meta: Object.freeze([{ name: 'a', content: 'b' }]) })
  expect(await headTagsOf(Probe, { setup: () => useHead(input) })).toEqual(['<title>Frozen</title>', '<meta name="a" content="b">'])
})

test('an error names the getter that threw, or the cycle', async () => {
  const content = () => { throw new Error('Offline') }
  await expect(headTagsOf(Probe, { setup: () => useHead({ meta: [{ name: 'a', content }] }) })).rejects.toThrow('[unhead] Cannot read meta[0].content: Offline')
  const cycle = {}
  cycle.self = cycle
  await expect(headTagsOf(Probe, { setup: () => useHead({ script: [{ type: 'application/json', textContent: cycle }] }) })).rejects.toThrow(/\[unhead\].*cyclic/)
})

test('outside a component, the error says how to pass a head', () => {
  expect(() => useHead({ title: 'Lost' })).toThrow(/\[unhead\].*\{ head \}/)
})

test('a head from the core opens stores', async () => {
  const head = createCoreHead({ disableDefaults: true })
  await render(Probe, { props: { setup: () => useHead({ title: readable('Home') }) }, context: new Map([[UnheadContextKey, head]]) })
  expect(renderSSRHead(head).headTags).toBe('<title>Home</title>')
})
