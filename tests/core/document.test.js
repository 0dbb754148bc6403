import { describe, expect, test } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { domTest, scriptOf } from './harness.js'

const script = await scriptOf('page.js')

describeInBrowser('a live document', ({ open }) => {
  const dom = domTest(open, script)

  describe('and the page\'s own values', () => {
    dom('they come back', '<html lang="en"><head><title>Own</title><meta name="description" content="static">', (h, d) => {
      const read = () => [d.documentElement.lang, d.title, attributes(d, 'meta', 'content')]
      const entry = h.push({ title: 'Page', htmlAttrs: { lang: 'fr' }, meta: [{ name: 'description', content: 'page' }] })
      const during = read()
      entry.dispose()
      return [during, read()]
    }, [['fr', 'Page', ['page']], ['en', 'Own', ['static']]])
    dom('they come back after a patch has passed through them', '<html lang="en"><title>Own</title>', (h, d) => {
      const entry = h.push({ title: 'Page', htmlAttrs: { lang: 'fr' } })
      entry.patch({ title: 'Own', htmlAttrs: { lang: 'en' } })
      entry.dispose()
      return [d.documentElement.lang, d.title]
    }, ['en', 'Own'])
    dom('an image replaces the page\'s image and its size, until it goes', '<meta property="og:image" content="a"><meta property="og:image:width" content="1">', (h, d) => {
      const entry = h.push({ meta: [{ property: 'og:image', content: 'b' }] })
      const during = attributes(d, 'meta', 'content')
      entry.dispose()
      return [during, attributes(d, 'meta', 'content')]
    }, [['b'], ['a', '1']])
    dom('content: null hides a meta, and false a class', '<meta name="robots" content="noindex"><body class="busy keep">', (h, d) => {
      const read = () => [attributes(d, 'meta', 'content'), [...d.body.classList].sort()]
      const entry = h.push({ meta: [{ name: 'robots', content: null }], bodyAttrs: { class: { busy: false } } })
      const during = read()
      entry.dispose()
      return [during, read()]
    }, [[[], ['keep']], [['noindex'], ['busy', 'keep']]])
    dom('a new tag goes among them by weight', '<meta charset="utf-8"><link rel="stylesheet" href="/own.css"><meta name="a" content="1">', (h, d) => {
      h.push({ title: 'T', link: [{ rel: 'stylesheet', href: '/new.css' }], meta: [{ name: 'b', content: '1' }] })
      return [...d.head.children].map(element => element.getAttribute('href') ?? (element.name || element.localName))
    }, ['meta', 'title', '/own.css', '/new.css', 'a', 'b'])
    dom('a script that the page has does not run again', '<script src="/count.js" defer></script>', (h, d) => {
      h.push({ script: [{ src: '/count.js', async: true, key: 'k' }] }).dispose()
      return [d.querySelectorAll('script').length, d.querySelector('script').getAttributeNames()]
    }, [1, ['src', 'defer']])
  })

  describe('at hydration', () => {
    const untouched = (h, d, inputs) => {
      const changes = watch(d)
      const entries = pushAll(h, inputs)
      const written = changes()
      entries.forEach(entry => entry.dispose())
      return [written, d.querySelectorAll('head > *, body > :not(main)').length]
    }
    dom('keyed metas are not doubled', () => [{ meta: [{ name: 'a', content: '1', key: 'x' }, { name: 'a', content: '2', key: 'y' }] }], untouched, [[], 0])
    dom('an inline script with CRLF is not doubled', () => [{ script: ['window.a = 1\r\nwindow.b = "</script>"'], style: ['a{}\r\n'] }], untouched, [[], 0])
    dom('a nonce and a handler make no second script', () => [{ script: [{ src: '/count.js', nonce: 'n', onload() {} }] }], untouched, [[], 0])
    dom('a noscript is not rewritten', () => [{ noscript: [{ textContent: 'a < b & c' }, { innerHTML: '<img src="x">', tagPosition: 'bodyOpen' }] }], untouched, [[], 0])
    dom('a link that changed itself is left alone', () => [{ link: [{ rel: 'stylesheet', href: '/a.css', media: 'print', onload: 'this.media="all"' }] }], untouched, [[], 0])
    dom('a keyed meta that two entries give one by one is not doubled', () => ['layout', 'page'].map(content => ({ meta: [{ name: 'a', key: 'x', content }] })), (h, d, inputs) => {
      const entries = inputs.map(input => h.push(input))
      const during = attributes(d, 'meta', 'content')
      for (const entry of entries) entry.dispose()
      return [during, attributes(d, 'meta', 'content')]
    }, [['page'], []])
    dom('a load is replayed once for a handler that a later entry brings', () => [
      { script: [{ key: 'k', src: '/count.js' }] },
      { script: [{ key: 'k', onload() { globalThis.loads = (globalThis.loads ?? 0) + 1 } }] },
    ], (h, d, [first, second]) => {
      h.push(first)
      h.push(second).dispose()
      h.push(second)
      return [d.defaultView.runs, globalThis.loads]
    }, [1, 1])
    dom('the search for metas of one name reads each a few times', () => [{ meta: Array.from({ length: 300 }, (_, key) => ({ name: 'a', key: `k${key}`, content: `${key}` })) }], (h, d, [{ meta }]) => {
      const { prototype } = d.defaultView.Element
      const { getAttribute } = prototype
      let reads = 0
      prototype.getAttribute = function (name) {
        reads++
        return getAttribute.call(this, name)
      }
      h.push({ meta: meta.toReversed() })
      return [d.head.children.length, reads > 0 && reads < 300 * 10]
    }, [300, true])
    dom('entries that arrive one by one leave nothing of the server\'s behind', () => [
      { title: 'Site', htmlAttrs: { lang: 'en' }, meta: [{ property: 'og:image', content: 'site' }] },
      { title: 'Page', htmlAttrs: { lang: 'de' }, meta: [{ property: 'og:image', content: 'page' }, { property: 'og:image:width', content: 1 }] },
    ], (h, d, inputs) => {
      const entries = inputs.map(input => h.push(input))
      const during = attributes(d, 'meta', 'content')
      entries.reverse().forEach(entry => entry.dispose())
      return [during, d.head.children.length, d.documentElement.lang]
    }, [['page', '1'], 0, ''])
    dom('a title whose template arrives in a later entry goes with them', () => [{ title: 'Page' }, { titleTemplate: '%s | Site' }], (h, d, inputs) => {
      const entries = inputs.map(input => h.push(input))
      const during = d.title
      for (const entry of entries) entry.dispose()
      return [during, d.title]
    }, ['Page | Site', ''])
    dom('a page\'s image that arrives after the layout\'s keeps the server\'s elements', () => ['site', 'page'].map(content => ({
      meta: [{ property: 'og:image', content }, { property: 'og:image:width', content: 1200 }, { name: content, content }],
    })), (h, d, inputs) => {
      const rendered = [...d.head.children]
      for (const input of inputs) h.push(input)
      return [...d.head.children].map(element => rendered.indexOf(element))
    }, [0, 1, 2, 3])
    dom('a load that came first is replayed once', () => [{ script: [{ src: '/count.js', onload() {} }] }], (h, d) => {
      const calls = []
      const input = () => ({ script: [{ src: '/count.js', onload: event => calls.push(event.target.localName) }] })
      const entry = h.push(input())
      entry.patch(input())
      h.push({ title: 'other' })
      return [calls, d.defaultView.runs]
    }, [['script'], 1])
  })

  describe('under change', () => {
    dom('!important survives', '', (h, d) => {
      h.push({ bodyAttrs: { style: 'overflow: hidden !important' } })
      return d.body.style.getPropertyPriority('overflow')
    }, 'important')
    dom('a changed script runs', '', (h, d) => {
      h.push({ script: [{ key: 'k', innerHTML: 'window.ran = 1' }] }).patch({ script: [{ key: 'k', innerHTML: 'window.ran = 2' }] })
      return [d.defaultView.ran, d.scripts.length]
    }, [2, 1])
    dom('a script whose data changed does not run again', '', (h, d) => {
      const input = value => ({ script: [{ 'innerHTML': 'window.runs = (window.runs || 0) + 1', 'data-a': value }] })
      h.push(input('1')).patch(input('2'))
      return [d.defaultView.runs, attributes(d, 'script', 'data-a')]
    }, [1, ['2']])
    dom('a changed position moves the tag', '', (h, d) => {
      h.push({ style: [{ key: 'k', textContent: 'a{}' }] }).patch({ style: [{ key: 'k', textContent: 'a{}', tagPosition: 'bodyClose' }] })
      return d.querySelector('style').parentNode.nodeName
    }, 'BODY')
    dom('a stylesheet whose href changed keeps its place', '', (h, d) => {
      const entry = h.push({ link: [{ rel: 'stylesheet', href: '/light.css' }] })
      d.head.insertAdjacentHTML('beforeend', '<link rel="stylesheet" href="/other.css">')
      entry.patch({ link: [{ rel: 'stylesheet', href: '/dark.css' }] })
      return attributes(d, 'link', 'href')
    }, ['/dark.css', '/other.css'])
    dom('stylesheets are not moved to reorder them', '', (h, d) => {
      const links = ['/a.css', '/b.css'].map(href => ({ rel: 'stylesheet', href }))
      const entry = h.push({ link: links })
      const changes = watch(d)
      entry.patch({ link: links.toReversed() })
      return changes()
    }, [])
    dom('one image patched into two keeps each size with its image', '', (h, d) => {
      useSeoMeta(h, { ogImage: { url: 'a', width: 1 }, ogType: 't' }).patch({ ogImage: [{ url: 'b' }, { url: 'a', width: 1, height: 2 }], ogType: 't' })
      return attributes(d, 'meta', 'content')
    }, ['b', 'a', '1', '2', 't'])
    dom('a disposed entry stays disposed', '', (h, d) => {
      const entry = h.push({ title: 'a' })
      entry.dispose()
      entry.patch({ title: 'late' })
      return d.title
    }, '')
    dom('a tag that other code removed returns on its next change, and not before', '', (h, d) => {
      const entry = h.push({ meta: [{ name: 'a', content: '1' }] })
      d.querySelector('meta').remove()
      h.push({ title: 'unrelated' })
      const before = attributes(d, 'meta', 'content')
      entry.patch({ meta: [{ name: 'a', content: '2' }] })
      return [before, attributes(d, 'meta', 'content')]
    }, [[], ['2']])
    dom('what another script changed is not reset by an unrelated update, or taken away', '', (h, d) => {
      const input = dir => ({ htmlAttrs: { 'dir': dir, 'data-theme': 'light', 'class': 'a b', 'style': { color: 'red' } } })
      const root = d.documentElement
      const entry = h.push(input('ltr'))
      root.dataset.theme = 'dark'
      root.classList.replace('b', 'theirs')
      root.style.top = '0px'
      entry.patch(input('rtl'))
      const during = [root.dataset.theme, root.className]
      entry.dispose()
      return [during, root.cloneNode().outerHTML]
    }, [['dark', 'a theirs'], '<html data-theme="dark" class="theirs" style="top: 0px;"></html>'])
    dom('handlers on bodyAttrs listen on the window, always with the latest function', '', (h, d) => {
      const calls = []
      const fire = () => d.defaultView.dispatchEvent(new Event('resize'))
      const entry = h.push({ bodyAttrs: { onresize: () => calls.push(1) } })
      fire()
      entry.patch({ bodyAttrs: { onResize: () => calls.push(2) } })
      fire()
      entry.dispose()
      fire()
      return [calls, d.body.getAttributeNames()]
    }, [[1, 2], []])
    dom('an inline script may change the head that is inserting it', '', (h, d) => {
      d.defaultView.head = h
      h.push({ script: ['head.push({ title: "from script" })'], meta: [{ name: 'a', content: '1' }] })
      return [...d.head.children].map(element => element.localName)
    }, ['title', 'script', 'meta'])
    dom('a getter that throws keeps its entry\'s last tags, and others still render', '', (h, d) => {
      const entry = h.push({ title: 'good' })
      entry.patch({ title: 'bad', meta: [{ name: 'a', content: () => { throw new Error('boom') } }] })
      h.push({ meta: [{ name: 'b', content: '1' }] })
      return [d.title, attributes(d, 'meta', 'name')]
    }, ['good', ['b']], ['meta[0].content: boom'])
  })

  describe('with holds', () => {
    dom('nothing is written until the last one ends', '', async (h, d) => {
      const [first, second] = [h.hold(), h.hold()]
      h.push({ title: 'A' })
      const seen = []
      const settled = h.settled().then(() => seen.push(d.title))
      first()
      first()
      await new Promise(resolve => setTimeout(resolve))
      seen.push(h.render(), d.title)
      second()
      await settled
      return seen
    }, [false, '', 'A'])
    dom('settled() writes what a custom render has not', '', async (_, d) => {
      const head = client.createHead({ document: d, render() {} })
      head.push({ title: 'A' })
      const before = d.title
      await head.settled()
      return [before, d.title]
    }, ['', 'A'])
    dom('dom:beforeRender can put a pass off', '', (h, d) => {
      const rendered = []
      const remove = h.hooks.hook('dom:beforeRender', context => context.shouldRender = false)
      h.push({ title: 'A' }, { onRendered: ({ renders }) => rendered.push(renders.map(({ $el }) => $el.outerHTML)) })
      const before = d.title
      remove()
      return [before, client.renderDOMHead(h), client.renderDOMHead(h), rendered]
    }, ['', true, false, [['<title>A</title>']]])
  })

  describe('with two heads', () => {
    dom('a tag that both have stays until both let go', '', (h, d) => {
      const input = { meta: [{ name: 'a', content: '1' }], bodyAttrs: { class: 'x' } }
      const read = () => [attributes(d, 'meta', 'content'), d.body.className]
      const [first, second] = [h.push(input), client.createHead({ document: d }).push(input)]
      first.dispose()
      const during = read()
      second.dispose()
      return [during, read()]
    }, [[['1'], 'x'], [[], '']])
    dom('the later one wins, and the other\'s current value returns', '', (h, d) => {
      const first = h.push({ title: 'A', meta: [{ name: 'a', content: '1' }] })
      const second = client.createHead({ document: d }).push({ title: 'B', meta: [{ name: 'b', content: '2' }] })
      first.patch({ title: 'A2', meta: [{ name: 'a', content: '1' }] })
      const during = [d.title, attributes(d, 'meta', 'name')]
      second.dispose()
      return [during, d.title, attributes(d, 'meta', 'name')]
    }, [['B', ['a', 'b']], 'A2', ['a']])
  })

  test('a head made before the body exists writes the body\'s tags once it does', async () => {
    const page = await open('<!doctype html><head><script src="/early.js"></script></head><body><p>', {
      routes: { '/early.js': `${script};client.createHead().push({ title: 'T', bodyAttrs: { class: 'a' }, style: [{ textContent: 'a{}', tagPosition: 'bodyClose' }] })` },
    })
    expect(await page.evaluate('[document.title, document.body.className, document.body.lastElementChild.localName]')).toEqual(['T', 'a', 'style'])
    expect(page.problems).toEqual([])
  })
})
