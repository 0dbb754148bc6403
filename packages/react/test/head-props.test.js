import { Head } from '@unhead/react'
import { createHead, UnheadProvider } from '@unhead/react/server'
import { createElement as h } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, it } from 'vitest'

function render(...tags) {
  const head = createHead({ disableDefaults: true })
  renderToString(h(UnheadProvider, { value: head }, h(Head, null, ...tags)))
  return head.render()
}

it('Head drops the props that only React reads', () => {
  const own = { suppressContentEditableWarning: true, suppressHydrationWarning: true, ref() {} }
  expect(render(h('meta', { name: 'a', content: 'b', ...own }), h('body', { id: 'c', ...own })))
    .toMatchObject({ headTags: '<meta name="a" content="b">', bodyAttrs: ' id="c"' })
})

it.each([
  ['script', { dangerouslySetInnerHTML: {} }, '<script> in <Head> needs dangerouslySetInnerHTML in the form { __html }'],
  ['style', { dangerouslySetInnerHTML: 'a {}' }, '{ __html }'],
  ['script', { dangerouslySetInnerHTML: { __html: 'a()' }, children: 'b()' }, 'both children and dangerouslySetInnerHTML'],
  ['meta', { dangerouslySetInnerHTML: { __html: 'a' } }, '<meta> in <Head> is self-closing'],
])('Head names the mistake in <%s %j>', (type, props, message) => {
  expect(() => render(h(type, props))).toThrow(message)
})

it('Head takes markup that has yet to arrive', () => {
  const tags = [h('script', { src: '/a.js', dangerouslySetInnerHTML: { __html: undefined } }), h('style', { dangerouslySetInnerHTML: null }, 'a{}')]
  expect(render(...tags).headTags).toBe('<script src="/a.js"></script>\n<style>a{}</style>')
})
