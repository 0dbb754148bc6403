import { JSDOM } from 'jsdom'
import { useHeadSafe } from 'unhead'
import { CanonicalPlugin, TemplateParamsPlugin } from 'unhead/plugins'
import { createHead, prepareTemplate, renderSSRHead, transformHtmlTemplate, transformHtmlTemplateRaw } from 'unhead/server'
import { wrapStream } from 'unhead/stream/server'
import { describe, expect, test } from 'vitest'
import { bodyTags, CLOSE, headWith, OPEN, page, render } from './template-support.js'

const VIEWPORT = '<meta name="viewport" content="width=device-width, initial-scale=1">'
const parse = html => new JSDOM(html).window.document
const onTags = change => ({ hooks: { 'tags:resolve': change } })

describe('precedence', () => {
  test("the template's language, charset and viewport beat the defaults", () => {
    const html = '<html lang=de><head><meta charset=latin1><meta name=Viewport content="width=500"></head><body></body></html>'
    expect(render(html, {}, { disableDefaults: false })).toBe(html)
  })

  test('a charset declared with http-equiv beats the default', () => {
    const html = page('<meta http-equiv="Content-Type" content="text/html; charset=windows-1252">')
    expect(render(html, {}, { disableDefaults: false })).not.toContain('utf-8')
  })

  test('the defaults fill in what the template lacks', () => {
    expect(render(page('<title>A</title>'), {}, { disableDefaults: false }))
      .toBe(`<!doctype html><html lang="en"><head><meta charset="utf-8">${VIEWPORT}<title>A</title></head><body></body></html>`)
  })

  test('an entry beats the template, also one given as init', () => {
    const html = page('<title>A</title><META NAME=Description CONTENT=old><meta name=x content=y>')
    expect(render(html, { title: 'B' }, { init: [{ meta: [{ name: 'description', content: 'new' }] }] }))
      .toBe(page('<title>B</title><meta name=x content=y><meta name="description" content="new">'))
  })

  test('a null content removes the tag of the template', () => {
    expect(render(page('<meta name=robots content=noindex>'), { meta: [{ name: 'robots', content: null }] })).toBe(page(''))
  })

  test('twins stay until an entry replaces them all', () => {
    const html = page('<meta name=a content=1><title>A</title><meta name=a content=2><title>B</title><script>x()</script><script>x()</script>')
    expect(render(html)).toBe(html)
    expect(render(html, { title: 'T', meta: [{ name: 'a', content: '3' }] }))
      .toBe(page('<title>T</title><script>x()</script><script>x()</script><meta name="a" content="3">'))
  })

  test('a new og:image takes the size of the old one away', () => {
    const html = page('<meta property=og:image content=a><meta property=og:image:width content=1>')
    expect(render(html, { meta: [{ property: 'og:image', content: 'b' }] })).toBe(page('<meta property="og:image" content="b">'))
  })

  test('tags that an entry could not express are kept', () => {
    const html = page('<meta name=a><meta><title></title><style></style><script></script><link><meta name=b content=""><link @x=1 key=k children=c __proto__=p rel=a href=b onload="go()">')
    expect(render(html)).toBe(html)
  })

  test('an entry replaces a tag that has no content', () => {
    expect(render(page('<title></title><meta name=description>'), { title: 'T', meta: [{ name: 'description', content: 'd' }] }))
      .toBe(page('<title>T</title><meta name="description" content="d">'))
  })

  test('a script that an entry repeats stays ahead of the code that needs it', () => {
    expect(render(page('<script src=lib.js></script><script>lib()</script>'), { script: [{ src: 'lib.js', nonce: 'n' }] }))
      .toBe(page('<script src="lib.js" nonce="n"></script><script>lib()</script>'))
  })

  test("an entry's charset replaces either kind of declaration", () => {
    const html = page('<meta http-equiv=content-type content="text/html; charset=latin1">')
    expect(render(html, { meta: [{ charset: 'utf-8' }] })).toBe(page('<meta charset="utf-8">'))
    expect(render(html, { meta: [{ 'http-equiv': 'content-type', 'content': 'x' }] })).toBe(page('<meta http-equiv="content-type" content="x">'))
  })

  test('a key finds the tag that it was written to', () => {
    expect(render(page('<style data-hid=k>a{}</style>'), { style: [{ key: 'k', textContent: 'b{}' }] })).toBe(page('<style data-hid="k">b{}</style>'))
  })
})

describe("a script in the template's body", () => {
  const LIB = '<script src="lib.js"></script>'
  const body = '<div id=app></div><SCRIPT SRC=lib.js></SCRIPT><script>lib()</script>'

  test('stays as written until an entry has the same one', () => {
    expect(render(page('', body), { script: [{ src: 'lib.js', type: 'module' }] })).toBe(page('<script src="lib.js" type="module"></script>', body))
    expect(render(page(LIB, body))).toBe(page(LIB, body))
  })

  test('loses to an entry in the head or at the start of the body', () => {
    const rest = '<div id=app></div><script>lib()</script>'
    expect(render(page('', body), { script: [{ src: 'lib.js' }] })).toBe(page(LIB, rest))
    expect(render(page('', body), { script: [{ src: 'lib.js', tagPosition: 'bodyOpen' }] })).toBe(page('', LIB + rest))
    expect(render(page('', body), { script: ['lib()'] })).toBe(page('<script>lib()</script>', '<div id=app></div><SCRIPT SRC=lib.js></SCRIPT>'))
  })

  test('gives its place to an entry at the end of the body, which the code behind it may need', () => {
    expect(render(page('', body + LIB), { script: [{ src: 'lib.js', tagPosition: 'bodyClose' }, ...bodyTags.script] }))
      .toBe(page('', `${OPEN}<div id=app></div>${LIB}<script>lib()</script>${CLOSE}`))
  })

  test.each([`<p>a</p>${LIB}`, `<body></body></html>${LIB}`, `{{ head }}${LIB}</head>`])('is found in %s', (html) => {
    expect(render(html, { script: [{ src: 'lib.js' }] }).split('lib.js')).toHaveLength(2)
  })

  test("is left alone inside an element, which may be the app's, and without merging", () => {
    const nested = `<div id=app>${LIB}</div>`
    expect(render(page('', nested), { script: [{ src: 'lib.js' }] })).toBe(page(LIB, nested))
    expect(transformHtmlTemplateRaw(headWith({ script: [{ src: 'lib.js' }] }), page('', body))).toBe(page(LIB, body))
  })

  test('does not lose to untrusted input', () => {
    const head = headWith({})
    useHeadSafe(head, { script: [{ id: 'main', type: 'application/json', textContent: '{}' }] })
    expect(transformHtmlTemplate(head, page('', '<script id=main src=lib.js></script>')))
      .toBe(page('<script id="main" type="application/json">{}</script>', '<script id=main src=lib.js></script>'))
  })

  test.each(['head', 'bodyOpen', 'bodyClose'])('loses in a stream as it does without one, to an entry at %s', async (tagPosition) => {
    const input = { script: [{ src: 'lib.js', tagPosition }] }
    for (const html of [page('', `${LIB}<!--app-html-->`), page('', `<!--app-html-->${body}`), page('', '<!--app-html-->') + LIB]) {
      const streamed = await new Response(wrapStream(headWith(input), new Response('app').body, html)).text()
      expect(streamed).toBe(render(html, input).replace('<!--app-html-->', 'app'))
      expect(streamed.split('lib.js')).toHaveLength(2)
    }
  })
})

describe('plugins and hooks', () => {
  test('a title template with no title replaces the first title in place', () => {
    expect(render(page('<link rel=icon href=a><title>A &amp; B&hellip;</title><title>C</title>'), { titleTemplate: '%s | $&' }))
      .toBe(page('<link rel=icon href=a><title>$&amp;</title><title>C</title>'))
  })

  test('only what a hook changes is rewritten', () => {
    const options = onTags(({ tags }) => { tags.find(tag => tag.tag === 'script').props.nonce = 'n' })
    expect(render(page('<LINK rel=icon href=a><SCRIPT DEFER SRC=a.js?a&copy=1></SCRIPT><META name=a content=b>'), {}, options))
      .toBe(page('<LINK rel=icon href=a><SCRIPT DEFER SRC=a.js?a&copy=1 nonce="n"></SCRIPT><META name=a content=b>'))
  })

  test('a hook can remove a tag or move it to the body', () => {
    const options = onTags((context) => {
      context.tags = context.tags.filter(tag => tag.tag !== 'link')
      context.tags.find(tag => tag.tag === 'script').tagPosition = 'bodyClose'
    })
    expect(render(page('<link rel=icon href=a><script src=/close.js></script>'), {}, options)).toBe(page('', CLOSE))
  })

  test.each([transformHtmlTemplate, transformHtmlTemplateRaw])('the ssr hooks run', (transform) => {
    const hooks = {
      'ssr:render': ({ tags }) => { tags.push({ tag: 'meta', props: { name: 'a', content: 'b' } }) },
      'ssr:rendered': ({ html }) => {
        html.headTags += '<!--h-->'
        html.bodyTags += '<!--b-->'
        html.htmlAttrs += ' data-x="1"'
      },
    }
    expect(transform(headWith({}, { hooks }), page('<title>A</title>')))
      .toBe('<!doctype html><html data-x="1"><head><title>A</title><meta name="a" content="b"><!--h--></head><body><!--b--></body></html>')
  })

  test('the plugins work on the tags of the template', () => {
    const plugins = [TemplateParamsPlugin, CanonicalPlugin({ canonicalHost: 'https://shop.example' })]
    const html = '<title>%site</title><LINK REL=canonical HREF=/a><link rel=icon href=%PUBLIC_URL%/i.png>'
    expect(render(html, { templateParams: { site: 'Shop' } }, { plugins }))
      .toBe('<title>Shop</title><LINK REL=canonical href="https://shop.example/a"><link rel=icon href=%PUBLIC_URL%/i.png>')
  })

  test('a hook reaches both of two twins', () => {
    const options = onTags(({ tags }) => tags.forEach((tag) => { tag.props.nonce = 'n' }))
    expect(render('<script>x()</script>'.repeat(2), {}, options)).toBe('<script nonce="n">x()</script>'.repeat(2))
  })

  test('hooks that change nothing leave every byte', () => {
    const html = '<HTML CLASS=" a  a" style="a:b; a:c"><meta name=a><script type=application/json>"<"</script><noscript><img src=x></noscript>'
    const head = headWith({})
    for (const name of ['entries:normalize', 'tags:resolve', 'ssr:render', 'ssr:rendered']) head.hooks.hook(name, () => {})
    head.hooks.hook('ssr:beforeRender', head.invalidate)
    expect(transformHtmlTemplate(head, html)).toBe(html)
  })

  test('a refused render leaves the template as it is', () => {
    const hooks = { 'ssr:beforeRender': (context) => { context.shouldRender = false } }
    const html = '<html lang=de><title>A</title>'
    expect(render(html, { title: 'B' }, { hooks })).toBe(html)
  })

  test('the head is left as it was, also when a hook throws', () => {
    const head = headWith({ title: 'A', titleTemplate: '%s!' })
    const before = renderSSRHead(head)
    const template = prepareTemplate(page('<title>A</title>'))
    expect([1, 2].map(() => transformHtmlTemplate(head, template))).toEqual(Array(2).fill(page('<title>A!</title>')))
    const remove = head.hooks.hook('tags:resolve', () => { throw new Error('broken') })
    expect(() => transformHtmlTemplate(head, template)).toThrow('broken')
    remove()
    expect(head.entries.size).toBe(1)
    expect(renderSSRHead(head)).toEqual(before)
  })

  test('what a hook does in one request does not reach the next', () => {
    const template = prepareTemplate('<html class=a><script src=a></script>')
    const change = ({ tags }) => tags.forEach((tag) => { tag.props.nonce = 'secret'; tag.props.class?.add('secret') })
    for (const name of ['entries:normalize', 'tags:resolve', 'ssr:render']) {
      expect(render(template, {}, { hooks: { [name]: change } })).toContain('secret')
      expect(render(template)).toBe(template.html)
    }
  })
})

describe('order', () => {
  test('new tags are woven in by weight, and the template keeps its order', () => {
    const input = { title: 'T', link: [{ rel: 'stylesheet', href: 'b' }], meta: [{ name: 'n', content: 'c' }] }
    expect(render(page('<meta charset=utf-8><link rel=icon href=i><link rel=stylesheet href=a><script defer src=s></script>'), input))
      .toBe(page('<meta charset=utf-8><title>T</title><link rel=icon href=i><link rel=stylesheet href=a><link rel="stylesheet" href="b"><script defer src=s></script><meta name="n" content="c">'))
  })

  test.each([
    ['a charset goes first', '<title>A</title><meta http-equiv=content-security-policy content=x>', { meta: [{ charset: 'utf-8' }] }, 'charset', '<title'],
    ['nothing pushes the charset back', '<meta charset=utf-8>', { meta: [{ 'http-equiv': 'content-security-policy', 'content': 'x'.repeat(2000) }] }, 'charset', 'policy'],
    ['a base precedes URLs', '<link rel=icon href=i><meta charset=utf-8>', { base: { href: '/a/' } }, '<base', '<link'],
    ["URLs follow the template's base", '<title>A</title><base href=/a/>', { link: [{ rel: 'preload', as: 'image', href: 'i', tagPriority: -100 }] }, '<base', '<link'],
    ['an import map precedes modules', '<script type=module src=m></script><title>A</title>', { script: [{ type: 'importmap', textContent: '{}' }] }, 'importmap', 'module'],
    ['an import map precedes module preloads', '<link rel=modulepreload href=m><title>A</title>', { script: [{ type: 'importmap', textContent: '{}' }] }, 'importmap', 'module'],
    ["modules follow the template's import map", '<script type=importmap>{}</script>', { script: [{ type: 'module', src: 'm', tagPriority: 1 }] }, 'importmap', 'module'],
  ])('%s', (_, head, input, first, second) => {
    expect(render(page(head), input)).toMatch(new RegExp(`${first}.*${second}`))
  })

  test.each([['<!--[if !IE]><!-->', '<!--<![endif]-->'], ['<![if !IE]>', '<![endif]>']])('no tag lands inside %s', (open, close) => {
    const pair = `${open}<link rel=stylesheet href=a>${close}`
    expect(render(page(pair), { link: [{ rel: 'stylesheet', href: 'b' }] })).toBe(page(`${pair}<link rel="stylesheet" href="b">`))
  })

  test("a custom order weighs the template's tags too", () => {
    const tagWeight = tag => Number(tag.props.content)
    expect(render('<meta name=a content=1><meta name=c content=3>', { meta: [{ name: 'b', content: '2' }] }, { tagWeight }))
      .toBe('<meta name=a content=1><meta name="b" content="2"><meta name=c content=3>')
  })

  test("an image's size follows the template's first image", () => {
    expect(render('<meta property=og:image content=a><meta property=og:image content=b>', { meta: [{ property: 'og:image:width', content: 1 }] }))
      .toBe('<meta property=og:image content=a><meta property="og:image:width" content="1"><meta property=og:image content=b>')
  })

  test('new tags go on lines of their own', () => {
    expect(render(page('\n  <title>A</title>\n'), { meta: [{ name: 'a', content: 'b' }] }, { omitLineBreaks: false }))
      .toBe(page('\n  <title>A</title>\n<meta name="a" content="b">\n'))
  })
})

describe('attributes of html and body', () => {
  test('classes and styles merge, and the others keep their bytes', () => {
    const input = { htmlAttrs: { lang: 'fr', class: { b: false, c: true }, dir: 'ltr' }, bodyAttrs: { style: { margin: 0 }, id: 'x' } }
    const html = render("<HTML\r\n LANG=de data-a='&copy;' class='a b' ⚡ :x=y><BODY id=x style='color:red' HIDDEN spellcheck=false>", input)
    expect(html).toMatch(/^<HTML\r\n lang="fr" data-a='&copy;' class="a c" ⚡ :x=y dir="ltr"><BODY id=x style="[^"]+" HIDDEN spellcheck=false>$/)
    expect(parse(html).body.style.cssText).toBe('color: red; margin: 0px;')
  })

  test('null removes every copy of an attribute', () => {
    const { body } = parse(render('<body id=a title=t id=b><p><body id=c>', { bodyAttrs: { id: null } }))
    expect(body.getAttributeNames()).toEqual(['title'])
  })

  test.each(['<html a=>', '<html a=b/>', '<html/>', '<html a="b"lang="c"d>', '<html a=b lang="x"/>'])('%s takes a new attribute', (html) => {
    const others = text => [...parse(text).documentElement.attributes].filter(({ name }) => name !== 'lang').map(({ name, value }) => [name, value])
    for (const lang of ['fr', null]) {
      const output = render(html, { htmlAttrs: { lang } })
      expect(parse(output).documentElement.getAttribute('lang')).toBe(lang)
      expect(others(output)).toEqual(others(html))
    }
  })
})

describe('transformHtmlTemplateRaw', () => {
  test('adds tags at the end of the head and removes none', () => {
    expect(transformHtmlTemplateRaw(headWith({ title: 'B', ...bodyTags }), page('<title>A</title>', 'x')))
      .toBe(page('<title>A</title><title>B</title>', `${OPEN}x${CLOSE}`))
  })

  test("the defaults do not repeat the template's charset and viewport", () => {
    const html = '<html lang=de><meta charset=latin1><meta name=viewport content="width=500">'
    expect(transformHtmlTemplateRaw(createHead(), html)).toBe(html)
  })

  test("attributes rank above the defaults and below an entry's", () => {
    const head = headWith({ bodyAttrs: { id: 'b', class: 'y' } }, { disableDefaults: false })
    expect(transformHtmlTemplateRaw(head, '<html lang=de><body id=a class=x>'))
      .toBe(`<html lang=de><meta charset="utf-8">${VIEWPORT}<body id="b" class="x y">`)
  })
})
