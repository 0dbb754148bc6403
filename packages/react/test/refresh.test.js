// @vitest-environment jsdom
import { expect, it } from 'vitest'

// Fast Refresh reaches React through this hook, which must be there before React loads.
let renderer, fiberRoot
globalThis.__REACT_DEVTOOLS_GLOBAL_HOOK__ = { supportsFiber: true, inject: given => renderer = given, onCommitFiberRoot: (_, root) => fiberRoot = root }
const { act, createElement: h } = await import('react')
const { useHead } = await import('@unhead/react')
const { mount, Named } = await import('./support.js')

const layoutWith = text => function Layout({ children }) {
  useHead({ title: text, meta: [{ name: 'author', content: text }] })
  return children
}

it('keeps a layout below its page through Fast Refresh', async () => {
  const [before, after] = [layoutWith('Before'), layoutWith('After')]
  await mount(h(before, null, h(Named, { name: 'Page' })))
  const family = { current: after }
  renderer.setRefreshHandler(type => type === before || type === after ? family : undefined)
  await act(async () => renderer.scheduleRefresh(fiberRoot, { updatedFamilies: new Set([family]), staleFamilies: new Set() }))
  expect([document.title, document.querySelector('meta[name=author]').content]).toEqual(['Page', 'After'])
})
