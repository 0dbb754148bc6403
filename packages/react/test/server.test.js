import { Head, useHead } from '@unhead/react'
import { Helmet } from '@unhead/react/helmet'
import { createHead, renderSSRHead, UnheadProvider } from '@unhead/react/server'
import { createElement as h, Fragment, Suspense, use } from 'react'
import { renderToReadableStream, renderToStaticMarkup, renderToString } from 'react-dom/server'
import { prerender } from 'react-dom/static'
import { describe, expect, it, onTestFinished, vi } from 'vitest'

function tagsOf(...children) {
  const head = createHead({ disableDefaults: true })
  expect(renderToString(h(UnheadProvider, { value: head }, ...children))).toBe('')
  return renderSSRHead(head)
}

describe('renderers', () => {
  it.for([['renderToReadableStream', async app => (await renderToReadableStream(app)).allReady], ['prerender', prerender]])('%s keeps the place of a nested provider for what suspends inside it', async ([, render]) => {
    const wait = new Promise(resolve => setTimeout(resolve))
    const meta = name => h(Head, null, h('meta', { name, content: name }))
    const Slow = () => (use(wait), meta('slow'))
    const head = createHead({ disableDefaults: true })
    const inner = h(UnheadProvider, null, h(Suspense, null, h(Slow)))
    await render(h(UnheadProvider, { value: head }, meta('first'), h(UnheadProvider, null, inner, meta('inside')), meta('last')))
    expect(renderSSRHead(head).headTags.match(/(?<=name=")\w+/g)).toEqual(['first', 'slow', 'inside', 'last'])
  })

  it('keeps the rank of a component that suspends after its call', async () => {
    const wait = new Promise(resolve => setTimeout(resolve))
    function Slow() {
      useHead({ title: 'Slow', link: [{ rel: 'icon', href: '/a.svg' }] })
      use(wait)
    }
    const head = createHead({ disableDefaults: true })
    const stream = await renderToReadableStream(h(UnheadProvider, { value: head }, h(Suspense, null, h(Slow)), h(Head, null, h('title', null, 'Later'))))
    await stream.allReady
    expect(renderSSRHead(head).headTags).toBe('<title>Later</title>\n<link rel="icon" href="/a.svg">')
  })

  it('refuses a provider with no head', () => {
    expect(() => renderToString(h(UnheadProvider))).toThrow(/\[unhead\].*createHead\(\)/)
  })
})

describe('Head', () => {
  it('gives numbers in a style the units that React does', () => {
    const names = `
      margin width top fontSize flexBasis borderWidth borderImage gridTemplateColumns gridRowGap gridAutoRows columnGap columnWidth rotate
      translate strokeLinecap WebkitTextStrokeWidth --gap --myOpacity animationIterationCount aspectRatio borderImageOutset
      borderImageSlice borderImageWidth boxFlex boxFlexGroup boxOrdinalGroup columnCount columns flex flexGrow flexPositive flexShrink
      flexNegative flexOrder gridArea gridRow gridRowEnd gridRowSpan gridRowStart gridColumn gridColumnEnd gridColumnSpan
      gridColumnStart fontWeight lineClamp lineHeight opacity order orphans scale tabSize widows zIndex zoom fillOpacity floodOpacity
      stopOpacity strokeDasharray strokeDashoffset strokeMiterlimit strokeOpacity strokeWidth WebkitLineClamp WebkitFlex MozBoxFlex msFlex`
    const style = { ...Object.fromEntries(names.match(/\S+/g).map(name => [name, 1.5])), left: 0, right: -2, bottom: '3', color: true }
    const [expected] = / style=".*?"/.exec(renderToString(h('div', { style })))
    const { bodyAttrs, htmlAttrs, headTags } = tagsOf(h(Head, null, h('html', { style }), h('body', { style }), h('noscript', { style }, '<!--No-->')))
    expect([bodyAttrs, htmlAttrs, headTags]).toEqual([expected, expected, `<noscript${expected}><!--No--></noscript>`])
  })

  it.for([['text', 'z-index:2'], ['a list', ['z-index:2']], ['a Map', new Map([['z-index', 2]])], ['hyphens', { 'z-index': 2 }]])('takes a style given with %s', ([, style]) => {
    expect(tagsOf(h(Head, null, h('body', { style }))).bodyAttrs).toBe(' style="z-index:2"')
  })

  it('takes fragments, arrays and conditionals', () => {
    const metas = ['a', 'b'].map(name => h('meta', { key: name, name, content: name }))
    const { headTags } = tagsOf(h(Head, { titleTemplate: '%s!' }, h(Fragment, null, h('title', null, 0, ' <new> ', false, ['items']), [metas]), false, null, ' '))
    expect(headTags).toBe('<title>0 &lt;new&gt; items!</title>\n<meta name="a" content="a">\n<meta name="b" content="b">')
  })

  it('reads the props as React spells them', () => {
    const { headTags, htmlAttrs, bodyAttrs, bodyTags } = tagsOf(h(Head, null, h('html', { lang: 'de', className: 'dark', suppressHydrationWarning: true }), h('body', { style: { backgroundColor: 'red' } }), h('meta', { httpEquiv: 'refresh', content: '5' }), h('link', { rel: 'preconnect', href: '/a', crossOrigin: 'anonymous' }), h('style', null, 'a > b {}'), h('script', { tagPosition: 'bodyClose', dangerouslySetInnerHTML: { __html: 'a < b' } })))
    expect([htmlAttrs, bodyAttrs, bodyTags]).toEqual([' lang="de" class="dark"', ' style="background-color:red"', '<script>a < b</script>'])
    expect(headTags).toBe('<link rel="preconnect" href="/a" crossorigin="anonymous">\n<style>a > b {}</style>\n<meta http-equiv="refresh" content="5">')
  })

  it('warns about each child that it cannot use, in development only, and keeps the others', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => void (warn.mockRestore(), vi.unstubAllEnvs()))
    const Seo = () => null
    const element = h(Head, null, h('div'), h(Seo), 'stray', h('title', null, 'Kept', h('b')))
    expect(tagsOf(element).headTags).toBe('<title>Kept</title>')
    vi.stubEnv('NODE_ENV', 'production')
    tagsOf(element)
    expect(warn.mock.calls.map(([message]) => /<Head> cannot use (.*?)\. /.exec(message)[1])).toEqual(['<div>', '<Seo>', 'the text "stray"', '<b>'])
  })
})

describe('Helmet', () => {
  const outer = h(Helmet, { titleTemplate: '%s | Site', defaultTitle: 'Default' })

  it.for([
    ['the default title, with no template', [], 'Default'],
    ['the template', [{ title: '$& %s' }], '$&amp; %s | Site'],
    ['the template around a title that equals the default', [{ title: 'Default' }], 'Default | Site'],
    ['the innermost template', [{ titleTemplate: '%s - Blog' }, { title: 'Post' }], 'Post - Blog'],
    ['an outer default under an inner template', [{ titleTemplate: '%s - Blog' }], 'Default'],
    ['an outer template under an inner default', [{ defaultTitle: 'Blog' }, { title: 'Post' }], 'Post | Site'],
    ['an outer title under a Helmet with none', [{ title: 'Post' }, {}], 'Post | Site'],
  ])('uses %s', ([, inner, title]) => {
    expect(tagsOf(outer, ...inner.map(props => h(Helmet, props))).headTags).toBe(`<title>${title}</title>`)
  })

  const page = h(Helmet, {
    htmlAttributes: { lang: 'en', amp: true },
    meta: [{ name: 'description', content: '"A"' }],
    style: [{ cssText: 'a > b {}' }],
    script: [{ type: 'application/ld+json', innerHTML: '{"a":"</script>"}' }],
  }, h('title', { itemProp: 'name' }, 'A & B'), h('meta', { charSet: 'utf-8' }), h('body', { className: 'a b', style: { marginTop: '1px' } }), h('noscript', null, '<link rel="stylesheet" href="/a.css">'))

  it('gives renderStatic the tags of a render with no provider, once', () => {
    renderToString(page)
    expect(Object.fromEntries(Object.entries(Helmet.renderStatic()).map(([name, part]) => [name, `${part}`]))).toEqual({
      title: '<title itemprop="name">A &amp; B</title>',
      base: '',
      meta: '<meta charset="utf-8"><meta name="description" content="&quot;A&quot;">',
      link: '',
      script: '<script type="application/ld+json">{"a":"\\u003C/script>"}</script>',
      style: '<style>a > b {}</style>',
      noscript: '<noscript><link rel="stylesheet" href="/a.css"></noscript>',
      htmlAttributes: 'lang="en" amp',
      bodyAttributes: 'class="a b" style="margin-top:1px"',
      titleAttributes: 'itemprop="name"',
    })
    expect(`${Helmet.renderStatic().title}`).toBe('')
  })

  it('gives the parts as components', () => {
    renderToString(page)
    const { title, meta, script, bodyAttributes } = Helmet.renderStatic()
    const markup = [title, meta, script].map(part => renderToStaticMarkup(part.toComponent()))
    expect(markup).toEqual([
      '<title itemProp="name">A &amp; B</title>',
      '<meta charSet="utf-8"/><meta name="description" content="&quot;A&quot;"/>',
      '<script type="application/ld+json">{"a":"\\u003C/script>"}</script>',
    ])
    expect(bodyAttributes.toComponent()).toEqual({ className: 'a b', style: { marginTop: '1px' } })
  })

  it('does not hand the tags of a request that never called renderStatic to the next', async () => {
    renderToString(page)
    await Promise.resolve()
    renderToString(h(Helmet, { title: 'Next' }))
    const { title, meta } = Helmet.renderStatic()
    expect(`${title}${meta}`).toBe('<title>Next</title>')
  })
})
