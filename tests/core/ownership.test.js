import { createDebouncedFn } from 'unhead/client'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { domTest, scriptOf } from './harness.js'

const script = await scriptOf('page.js')

const RUN = 'window.runs=(window.runs||0)+1'

describeInBrowser('who owns an element', ({ open }) => {
  const dom = domTest(open, script)

  /** Hydrates `input` over `html`, and gives the mutations, the elements, the elements after disposal, and the runs. */
  function hydrates(name, html, input, expected, modes = [true, undefined]) {
    for (const hydrating of modes) {
      dom(`${name} (${hydrating ? 'under an adapter' : 'bare'})`, html, `(_, d) => {
        const head = adapterHead(d)
        const changes = watch(d)
        const entry = head.push(${JSON.stringify(input)}, { hydrating: ${hydrating} })
        head.render()
        const during = [changes().length > 0, d.head.children.length]
        entry.dispose()
        head.render()
        return [...during, d.head.children.length, d.defaultView.runs ?? 0]
      }`, expected)
    }
  }

  describe('when the served HTML was rewritten', () => {
    const code = '// Counts.\nwindow.runs = (window.runs || 0) + 1;\nwindow.name = \'a b\';\n'
    hydrates('a minified script', `<script>${RUN},window.name="a b"</script>`, { script: [code] }, [false, 1, 0, 1])
    hydrates('a minified script with a key and a default type', `<script data-hid=k>${RUN};window.name="a b"</script>`, { script: [{ key: 'k', type: 'text/javascript', innerHTML: code }] }, [false, 1, 0, 1])
    hydrates('a script with shorter literals', `<script>${RUN},window.a=[!0,!1,void 0,1e3,.5,1.5]</script>`, { script: [`${RUN}; window.a = [true, false, undefined, 1000, 0.5, 1.50]`] }, [false, 1, 0, 1])
    hydrates('a mangled script with a key', `<script data-hid=k>window.runs=-~window.runs</script>`, { script: [{ key: 'k', innerHTML: code }] }, [false, 1, 0, 1], [true])
    hydrates('minified JSON-LD', '<script type=application/ld+json>{"@type":"A","b":"<"}</script>', { script: [{ type: 'application/ld+json', innerHTML: '{ "@type": "A",\n "b": "<" }' }] }, [false, 1, 0, 0])
    const rows = Array.from({ length: 2000 }, (_, index) => index)
    hydrates('JSON-LD that is far longer on the server', `<script type=application/ld+json>${JSON.stringify({ '@type': 'A', rows })}</script>`, { script: [{ type: 'application/ld+json', innerHTML: { '@type': 'A', 'rows': [] } }] }, [true, 1, 0, 0], [true])
    hydrates('JSON-LD whose type comes after a long value', `<script type=application/ld+json>${JSON.stringify({ rows, '@type': 'A' })}</script>`, { script: [{ type: 'application/ld+json', innerHTML: { 'rows': [], '@type': 'A' } }] }, [true, 1, 0, 0], [true])
    hydrates('a style with a far longer value on the server', `<style>a{content:"${rows}"}b{top:0}</style>`, { style: ['a{content:""}b{top:0}'] }, [true, 1, 0, 0], [true])
    hydrates('a long script that only starts as ours does is another script', `<script>${RUN};[${rows}]</script>`, { script: [RUN] }, [true, 2, 1, 2])
    hydrates('a long script that gained an attribute', `<script class=a>${RUN};[${rows}]</script>`, { script: [`${RUN};[${rows}]`] }, [false, 1, 0, 1])
    hydrates('a minified style', '<style>a{color:red;background:url(http://127.0.0.1/a)}b{top:0}</style>', { style: ['/* c */ a { color: red; background: url(http://127.0.0.1/a); }\nb { top: 0 }'] }, [false, 1, 0, 0])
    hydrates('a style with shorter values', '<style>a{color:#fff}</style>', { style: ['a { color: #ffffff; }'] }, [true, 1, 0, 0], [true])
    hydrates('a stylesheet that gained attributes', '<link rel=stylesheet href=/a.css integrity="" crossorigin>', { link: [{ rel: 'stylesheet', href: '/a.css' }] }, [false, 1, 0, 0])
    hydrates('a stylesheet that loads late', '<link rel=stylesheet href=/a.css media=print onload="this.media=\'all\'">', { link: [{ rel: 'stylesheet', href: '/a.css', media: 'screen' }] }, [false, 1, 0, 0])
    hydrates('a preconnect with CORS is another link', '<link rel=preconnect href=/ crossorigin>', { link: [{ rel: 'preconnect', href: '/' }] }, [true, 2, 1, 0], [undefined])
    for (const [served, own] of [['+1', '-1'], ['+Math.min(1,23)', '+Math.min(12,3)'], ['+"a b".length/3', '+"ab".length/2'], ['+!0', '+false'], ['+"1e3"', '+"1000"'], ['+1.05', '+1.5']]) {
      const runs = end => `window.runs=(window.runs||0)+1;0${end}`
      hydrates(`a script that ends in ${own} is not one that ends in ${served}`, `<script>${runs(served)}</script>`, { script: [runs(own)] }, [true, 2, 1, 2])
    }
    dom('an icon whose URL a router made absolute', '<link rel=icon href=/icon.svg>', (_, d) => {
      const link = d.querySelector('link')
      link.setAttribute('href', link.href)
      const [head, changes] = [adapterHead(d), watch(d)]
      const entry = head.push({ link: [{ rel: 'icon', href: '/icon.svg' }] }, { hydrating: true })
      head.render()
      const during = changes()
      entry.dispose()
      head.render()
      return [during, d.head.innerHTML]
    }, [[], ''])
    dom('a stylesheet does not carry its integrity over to another URL', '<link rel=stylesheet href=/a.css integrity="" crossorigin>', (h, d) => {
      h.push({ link: [{ rel: 'stylesheet', href: '/a.css' }] }).patch({ link: [{ rel: 'stylesheet', href: '/b.css' }] })
      return d.head.innerHTML
    }, '<link rel="stylesheet" href="/b.css">')
  })

  describe('when the browser computes other values', () => {
    const json = (type, time) => ({ type: 'application/ld+json', innerHTML: { '@type': type, time } })
    const served = (type, time) => `<script type="application/ld+json">{"@type":"${type}","time":${time}}</script>`
    hydrates('JSON-LD', served('Article', 1), { script: [json('Article', 2)] }, [true, 1, 0, 0], [true])
    hydrates('JSON-LD beside the template\'s', served('Article', 1) + served('Organization', 1), { script: [json('Article', 2)] }, [true, 2, 1, 0], [true])
    dom('JSON-LD is rewritten where it stands', `${served('Article', 1)}<link rel=author href=/a>`, (_, d) => {
      const head = adapterHead(d)
      const observer = new MutationObserver(() => {})
      observer.observe(d.head, { childList: true })
      head.push({ script: [{ type: 'application/ld+json', innerHTML: { '@type': 'Article', 'time': 2 } }] }, { hydrating: true })
      head.render()
      return [observer.takeRecords().length, d.scripts[0].text]
    }, [0, '{"@type":"Article","time":2}'])
    hydrates('a keyed meta', '<meta name=a content=1>', { meta: [{ name: 'a', content: '2', key: 'k' }] }, [true, 1, 0, 0], [true])
    hydrates('a shorter list', '<meta property=og:image content=a><meta property=og:image content=b><meta property=og:image:width content=1>', { meta: [{ property: 'og:image', content: 'a' }] }, [true, 1, 0, 0], [true])
    dom('a hydrating entry that is filled by a patch takes the server\'s tags with it', '<meta name=a content=1><body class=page>', (_, d) => {
      const head = adapterHead(d)
      const entry = head.push({}, { hydrating: true })
      entry.patch({ meta: [{ name: 'a', content: '1' }], bodyAttrs: { class: 'page' } })
      head.render()
      entry.dispose()
      head.render()
      return [d.head.innerHTML, d.body.className]
    }, ['', ''])
    dom('a tag that waited for hydration still takes the server\'s element with it', '<meta name=robots content=noindex>', (_, d) => {
      const head = Object.assign(adapterHead(d), { defers: () => true })
      const entry = head.push({ meta: [{ name: 'robots', content: 'index' }] }, { hydrating: true })
      head.render()
      const during = attributes(d, 'meta', 'content')
      entry.dispose()
      head.render()
      return [during, attributes(d, 'meta', 'content')]
    }, [['noindex'], []])
  })

  describe('when other code is at work', () => {
    dom('a title that a script changed does not become the default', '<title>Own</title>', (h, d) => {
      const entry = h.push({ title: 'Page' })
      d.title = '(1) Inbox'
      entry.dispose()
      const first = d.title
      d.title = '(2) Inbox'
      h.push({ title: 'Next' }).dispose()
      return [first, d.title]
    }, ['Own', 'Own'])
    for (const [name, reset] of Object.entries({
      'cleared the head and the attributes of <html>': 'd.head.replaceChildren(); d.documentElement.removeAttribute("class"); d.documentElement.removeAttribute("lang"); d.documentElement.lang = "en"',
      'replaced <html>': 'd.documentElement.replaceWith(parse("<html lang=en><meta name=a content=1>").documentElement)',
    })) {
      dom(`the next pass repairs the document after other code has ${name}`, '', `(h, d) => {
        h.push({ htmlAttrs: { lang: 'de', class: 'a' }, meta: [{ name: 'a', content: '1' }, { name: 'b', content: '2' }] })
        ${reset}
        h.push({ title: 'T' })
        return [d.documentElement.lang, d.documentElement.className, d.title, attributes(d, 'meta', 'name')]
      }`, ['de', 'a', 'T', ['a', 'b']])
    }
    dom('a new head does not bring back the tags of an old one, in a document that was emptied for it', '<title>Own</title><meta name=a content=own>', (h, d) => {
      const input = { title: 'Page', script: ['window.runs = (window.runs || 0) + 1'] }
      h.push({ ...input, meta: [{ name: 'a', content: null }, { name: 'old', content: '1' }] })
      d.head.innerHTML = '<title>Blank</title>'
      const entry = client.createHead({ document: d }).push({ ...input, meta: [{ name: 'a', content: 'own' }] })
      const during = [attributes(d, 'meta', 'name'), d.defaultView.runs]
      entry.dispose()
      return [during, d.head.innerHTML]
    }, [[['a'], 2], '<title>Blank</title>'])
    dom('a title that a script made, where the page has none, goes with the next entry', '', (h, d) => {
      h.push({ meta: [{ name: 'a', content: '1' }] })
      d.title = '(1) Inbox'
      h.push({ title: 'Page' }).dispose()
      return d.title
    }, '')
    dom('an inline script of one head may change another', '', (h, d) => {
      d.defaultView.other = client.createHead({ document: d })
      h.push({ script: ['other.push({ title: "from script" })'], meta: [{ name: 'a', content: '1' }] })
      return [...d.head.children].map(element => element.localName)
    }, ['title', 'script', 'meta'])
    dom('the page\'s meta with a name and a property gives up the property alone', '<meta name=description property=og:description content=own>', (h, d) => {
      const read = () => [...d.head.children].map(meta => `${meta.name} ${meta.getAttribute('property')} ${meta.content}`)
      const entry = h.push({ meta: [{ property: 'og:description', content: 'page' }] })
      const during = read()
      entry.dispose()
      return [during, read()]
    }, [['description null own', ' og:description page'], ['description og:description own']])
    dom('the page\'s meta with a name and a property is whole again after both were replaced', '<meta name=description property=og:description content=own>', (h, d) => {
      const inputs = [{ property: 'og:description', content: 'a' }, { name: 'description', content: 'b' }]
      const before = d.head.cloneNode(true)
      return [[0, 1], [1, 0]].flatMap(pushes => [[0, 1], [1, 0]].map((disposals) => {
        const entries = pushes.map(index => h.push({ meta: [inputs[index]] }))
        const during = attributes(d, 'meta', 'content').sort().join()
        for (const index of disposals) entries[index].dispose()
        return [during, d.head.isEqualNode(before)]
      }))
    }, Array(4).fill(['a,b', true]))
    dom('an entry\'s meta with a name and a property replaces the page\'s metas of both', '<meta name=description content=own><meta property=og:description content=own>', (h, d) => {
      const entry = h.push({ meta: [{ name: 'description', property: 'og:description', content: 'page' }] })
      const during = attributes(d, 'meta', 'content')
      entry.dispose()
      return [during, d.head.innerHTML]
    }, [['page'], '<meta name="description" content="own"><meta property="og:description" content="own">'])
    dom('an element that React renders is rewritten, not doubled, whatever attributes it has', '<link rel=canonical href=/a hreflang=en>', (h, d) => {
      d.querySelector('link').__reactFiber$ = {}
      const entry = h.push({ link: [{ rel: 'canonical', href: '/a' }] })
      entry.patch({ link: [{ rel: 'canonical', href: '/b' }] })
      const during = attributes(d, 'link', 'href')
      entry.dispose()
      return [during, attributes(d, 'link', 'href')]
    }, [['/b'], ['/a']])
    dom('a served element that React takes over later gets its value back', '<link rel=canonical href=/a>', (h, d) => {
      const entry = h.push({ link: [{ rel: 'canonical', href: '/a' }] })
      d.querySelector('link').__reactFiber$ = {}
      entry.patch({ link: [{ rel: 'canonical', href: '/b' }] })
      entry.dispose()
      return attributes(d, 'link', 'href')
    }, ['/a'])
    dom('untrusted input does not displace the page\'s script or stylesheet', '<script id=app src=/count.js></script><link id=css rel=stylesheet href=/a.css>', (h, d) => {
      const changes = watch(d)
      useHeadSafe(h, { script: [{ id: 'app', type: 'application/json', textContent: '[1]' }], link: [{ id: 'css', rel: 'icon', href: '/a.css' }] }).dispose()
      return changes()
    }, [])
    dom('a head that is rendered to another document moves there', '<title>Own</title>', (h, d) => {
      const other = frame('')
      const entry = h.push({ title: 'T', bodyAttrs: { class: 'a' } })
      client.renderDOMHead(h, { document: other })
      const read = () => [d, other].map(target => target.title + target.body.className)
      const during = read()
      entry.dispose()
      return [during, read()]
    }, [['Own', 'Ta'], ['Own', '']])
  })

  describe('scripts that the client adds', () => {
    dom('run in their written order', '', async (h, d) => {
      const log = d.defaultView.log = []
      const note = 'log.push(window.runs ?? 0)'
      await new Promise((resolve) => {
        d.defaultView.done = resolve
        h.push({ script: [`${note} // first`, { src: '/count.js' }, note, { src: '/gone.js' }, { src: '/count.js', id: 'again' }, { innerHTML: `${note}; done()`, tagPosition: 'bodyClose' }] })
      })
      return [log, attributes(d, 'script', 'type').filter(Boolean)]
    }, [[0, 1, 2], []], ['404'])
    dom('do not wait for a deferred file, nor run once they are disposed', '', async (h, d) => {
      const log = d.defaultView.log = []
      h.push({ script: [{ src: '/count.js', id: 'deferred', defer: true }, { innerHTML: 'log.push(window.runs ?? 0)', tagPosition: 'bodyClose' }] })
      await new Promise((onload) => {
        h.push({ script: [{ src: '/count.js', onload }] })
        h.push({ script: ['log.push("disposed")'] }).dispose()
      })
      await new Promise(resolve => setTimeout(resolve))
      return log
    }, [0])
  })
})

test('createDebouncedFn runs once after the last call, even if an earlier timer was cancelled', () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const callee = vi.fn()
  const debounced = createDebouncedFn(callee, run => setTimeout(run, 300))
  debounced()
  vi.clearAllTimers()
  for (let call = 0; call < 10; call++) {
    debounced()
    vi.advanceTimersByTime(100)
  }
  vi.runAllTimers()
  expect(callee).toHaveBeenCalledTimes(1)
})
