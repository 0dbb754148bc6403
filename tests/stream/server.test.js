import { Readable, Writable } from 'node:stream'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { isbot } from 'isbot'
import { parse, serialize } from 'parse5'
import { PromisesPlugin, SocialFirstPlugin } from 'unhead/plugins'
import { createHead, renderSSRHead, transformHtmlTemplate } from 'unhead/server'
import { streamingIifeCode } from 'unhead/stream/iife'
import { createBootstrapScript, createStreamableHead, isCrawler, renderShell, renderSSRHeadSuspenseChunk, renderStreamBodyTags, wrapStream } from 'unhead/stream/server'
import { describe, expect, it, vi } from 'vitest'
import { buildRuntime } from '../../scripts/stream-runtime.js'
import { encode, openApp, streamOf, TEMPLATE, textOf } from './support.js'

const PATCH = /<script>document\.currentScript\.remove\(\);.*?<\/script>/gs

/** Removes the patches that a browser would run, as they do themselves, and counts them. */
function runPatches(node) {
  const isPatch = child => child.tagName === 'script' && child.childNodes[0]?.value.startsWith('document.currentScript')
  if (!node.childNodes || /^(?:svg|math|select)$/.test(node.tagName)) return 0
  const count = node.childNodes.filter(isPatch).length
  node.childNodes = node.childNodes.filter(child => !isPatch(child))
  return node.childNodes.reduce((sum, child) => sum + runPatches(child), count)
}

const textsOf = node => node.value ?? node.childNodes?.map(textsOf)

describe('where patches go', () => {
  const PIECES = [
    '<p>a &amp; b < c</p>',
    'größer 😀 ',
    '<a title="a>b" href=\'c>d\' e=f/ g = ">">x</a>',
    '<i a"b=c>"</i>',
    '<br/>',
    '<!-- a > <b> -- -->',
    '<!-->',
    '<!--->',
    '<!--!> a --!>',
    '<!--$?-->',
    '<?a>',
    '</ >',
    '<!a>',
    '<![CDATA[a>',
    '<textarea><b></textareas></TEXTAREA >',
    '<script>a = "<b></b>"</script>',
    '<script><!-- <script></script> <b> --></script>',
    '<script><!-- <b> </script>',
    '<script><!--><script></script>',
    '<style>a>b{}/*<b>*/</style>',
    '<title>a<b></title>',
    '<noscript><img></noscript>',
    '<template><p></p><template><b></b></template><i></i></template>',
    '<svg><g></g><title/><svg></svg><![CDATA[></svg>]]><path/></svg>',
    '<svg/>',
    '<svg><foreignObject><p>a</p></foreignObject></svg>',
    '<math><mi>a</mi></math>',
    '<select><option>a</option></select>',
    '<pre>\na</pre>',
    '<table><colgroup><col><col></colgroup><tr><td>a</td></tr></table>',
    '<table><col><col></table>',
    '<iframe><b></b></iframe>',
    '<xmp><b></xmp>',
    '<svg-icon></svg-icon>',
    '<b title="<i">="</b><!-- --><!--<u-->',
    '<table><col><!--a--><col></table>',
  ]

  it('knows where a long chunk has ended, though it skips the ordinary markup in it', () => fc.assert(fc.asyncProperty(
    fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 }),
    fc.nat(),
    async (pieces, seed) => {
      const bytes = encode(`${pieces.join('')}<hr>`)
      const cut = seed % bytes.length
      const pageFrom = (start) => {
        const { head } = createStreamableHead()
        return textOf(wrapStream(head, streamOf([...start, () => head.push({ title: 'Late' }) && bytes.subarray(cut)]), TEMPLATE))
      }
      expect(await pageFrom([bytes.subarray(0, cut)])).toBe(await pageFrom([...bytes.subarray(0, cut)].map(byte => Uint8Array.of(byte))))
    },
  ), { seed: 5, numRuns: 700 }))

  it('runs every patch and leaves the app as it was, wherever the chunks end', () => fc.assert(fc.asyncProperty(
    fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 }),
    fc.oneof(fc.constant(1), fc.integer({ min: 2, max: 30 })),
    async (pieces, size) => {
      const bytes = encode(`${pieces.join('')}<hr><hr>`)
      const { head } = createStreamableHead()
      const steps = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) => () => {
        head.push({ title: `Title ${index}` })
        return bytes.subarray(index * size, (index + 1) * size)
      })
      const html = await textOf(wrapStream(head, streamOf(steps), TEMPLATE))
      const body = page => page.childNodes[1].childNodes[1]
      const [streamed, plain] = [html, TEMPLATE.replace('<!--app-html-->', new TextDecoder().decode(bytes))].map(page => body(parse(page)))
      // One at a byte a time shows that the scanner has come back from each piece.
      if (size === 1) expect(html).toMatch(/<hr><script>.*<hr>/s)
      expect(runPatches(streamed)).toBe(html.match(PATCH).length)
      expect(serialize(streamed)).toBe(serialize(plain))
      expect(textsOf(streamed)).toEqual(textsOf(plain))
    },
  ), { seed: 5, numRuns: 250, examples: PIECES.map(piece => [[piece], 1]) }))

  it('writes no patch into a textarea that the app leaves open', async () => {
    const { head, wrapStream } = createStreamableHead()
    expect(await textOf(wrapStream(streamOf(['<textarea>', () => head.push({ title: 'Late' }) && 'a']), TEMPLATE))).not.toContain('Late')
  })

  it('writes a patch while the app is silent', async () => {
    const { head, wrapStream } = createStreamableHead()
    const reader = wrapStream(openApp().stream, TEMPLATE).getReader()
    await reader.read()
    const next = reader.read()
    head.push({ title: 'Late' })
    expect(new TextDecoder().decode((await next).value)).toContain('Late')
  })

  it('notices a getter that changed without a word', async () => {
    const { head, wrapStream } = createStreamableHead()
    let title = 'Early'
    head.push({ title: () => title })
    expect(await textOf(wrapStream(streamOf([() => void (title = 'Late')]), TEMPLATE))).toMatch(/<title>Early.*"Late"/s)
  })

  it.each([TEMPLATE, '<title>T</title><body class=a><!--ssr-outlet--><p>end'])('adds nothing to a page with no late entry: %s', async (template) => {
    const { head, wrapStream } = createStreamableHead()
    head.push({ title: 'Home', bodyAttrs: { class: 'b' }, script: [{ src: '/a.js', tagPosition: 'bodyOpen' }, { src: '/b.js', tagPosition: 'bodyClose' }] })
    expect(await textOf(wrapStream(streamOf(['<p>a</p>']), template))).toBe(transformHtmlTemplate(head, template).replace(/<!--.*?-->/, '<p>a</p>'))
  })

  it('calls flushChunk only between elements, and before the end', async () => {
    const html = await textOf(wrapStream(createHead(), streamOf(['<p title="', '>', '">']), TEMPLATE, undefined, { flushChunk: () => '<!--x-->' }))
    expect(html).toContain('<p title=">"><!--x--></div><!--x--></body>')
  })
})

describe('flow', () => {
  it('holds about one chunk of a 10 MB body, and reads only as asked', async () => {
    setFlagsFromString('--expose-gc')
    const collect = runInNewContext('gc')
    const { head, wrapStream } = createStreamableHead()
    const buffers = []
    const steps = Array.from({ length: 160 }, (_, index) => () => {
      if (index % 16 === 0) head.push({ title: `Title ${index}` })
      const chunk = encode('<p class="a">abcdefghijklmno</p>'.repeat(2048))
      buffers.push(new WeakRef(chunk.buffer))
      return chunk
    })
    const reader = wrapStream(streamOf(steps), TEMPLATE).getReader()
    let received = 0
    while (buffers.length < steps.length) {
      received += (await reader.read()).value.length
      expect(buffers.length * 65_536 - received).toBeLessThanOrEqual(2 * 65_536)
    }
    await new Promise(setImmediate)
    collect()
    expect(buffers.filter(buffer => buffer.deref()).length).toBeLessThanOrEqual(2)
    await reader.cancel()
  })

  it.each([false, true])('passes an error on (holdShell: %s)', async (holdShell) => {
    const app = openApp()
    const page = textOf(createStreamableHead({ holdShell }).wrapStream(app.stream, TEMPLATE))
    app.fail(new Error('Broken'))
    await expect(page).rejects.toThrow('Broken')
  })

  it.each([false, true])('passes cancellation on while the app is silent (holdShell: %s)', async (holdShell) => {
    const app = openApp()
    const reader = createStreamableHead({ holdShell }).wrapStream(app.stream, TEMPLATE).getReader()
    const reads = [reader.read(), reader.read()]
    await reader.cancel('Gone')
    await Promise.all(reads)
    expect(app.cancelled).toEqual({ reason: 'Gone' })
  })

  it('fails, and stops the app, when the shell cannot be rendered', async () => {
    const { head, wrapStream } = createStreamableHead()
    const app = openApp()
    head.push({ title: () => JSON.parse('{') })
    await expect(textOf(wrapStream(app.stream, TEMPLATE))).rejects.toThrow('[unhead] Cannot read title')
    expect(app.cancelled).toBeDefined()
  })

  it('reads a Node Readable, with text that ends inside a character, and destroys it when cancelled', async () => {
    expect(await textOf(wrapStream(createHead(), Readable.from(['<p>\uD83D', '\uDE00', Buffer.from('</p>')]), TEMPLATE))).toContain('<p>😀</p>')
    const silent = new Readable({ read() {} })
    await wrapStream(createHead(), silent, TEMPLATE).cancel()
    expect(silent.destroyed).toBe(true)
  })

  it('gives a Node pipe the back-pressure and the closing of its destination', async () => {
    const events = []
    const callbacks = []
    let written = 0
    const response = new Writable({ highWaterMark: 1, write: (_chunk, _encoding, done) => callbacks.push(done) })
    createStreamableHead().wrap((destination) => {
      const fill = () => { while (++written && destination.write('<hr>'.repeat(2048))); }
      destination.on('drain', fill).on('close', () => events.push('close'))
      fill()
    }, TEMPLATE)(response)
    for (let taken = 0; taken < 10; taken++) {
      await vi.waitUntil(() => callbacks.length, { interval: 1, timeout: 10_000 })
      expect(written - taken).toBeLessThan(6)
      callbacks.shift()()
    }
    response.destroy()
    await vi.waitFor(() => expect(events).toEqual(['close']), 10_000)
  })

  it('destroys the destination with the error of a Node pipe', async () => {
    const response = new Writable({ write: (_chunk, _encoding, done) => done() })
    createStreamableHead().wrap(destination => destination.destroy(new Error('Broken')), TEMPLATE)(response)
    expect((await new Promise(resolve => response.on('error', resolve))).message).toBe('Broken')
  })

  it('names bad input', () => {
    expect(() => wrapStream(createHead(), Promise.resolve(), TEMPLATE)).toThrow('await the renderer')
    expect(() => wrapStream(createHead(), streamOf([]), '<head><!--app-html--></head><body></body>')).toThrow('no place in its body')
    expect(() => createStreamableHead({ holdTimeout: Number.NaN })).toThrow('holdTimeout')
    expect(() => createStreamableHead({ streamKey: 'a;b' })).toThrow('no identifier')
    expect(createBootstrapScript('key', '"')).toContain('nonce="&quot;"')
  })
})

describe('for crawlers', () => {
  it('holds the shell until the app and async values are done', async () => {
    const { head, wrapStream } = createStreamableHead({ holdShell: true, plugins: [PromisesPlugin] })
    const late = () => head.push({ title: new Promise(resolve => setImmediate(resolve, 'Tea')), link: [{ rel: 'canonical', href: '/tea' }] })
    const html = await textOf(wrapStream(streamOf(['<p>a</p>', late]), TEMPLATE))
    expect(html).toContain('<title>Tea</title>')
    expect(html).toBe(transformHtmlTemplate(head, TEMPLATE).replace('<!--app-html-->', '<p>a</p><hr>'))
  })

  it('sends what it has after the timeout, and the rest as patches', async () => {
    const { head, wrapStream } = createStreamableHead({ holdShell: true, holdTimeout: 1 })
    const app = openApp()
    head.push({ title: 'Early' })
    app.write('<p>a</p>')
    const [first, whole] = wrapStream(app.stream, TEMPLATE).tee()
    await first.getReader().read()
    head.push({ title: 'Late' })
    app.write('<p>b</p>')
    app.end()
    const html = await textOf(whole)
    expect(html).toMatch(/<title>Early<.*"Late"/s)
    expect(html.replace(PATCH, '')).toContain('<p>a</p><p>b</p></div>')
  })

  it.each([
    [true, 'Mozilla/5.0 (compatible; Googlebot/2.1; +http://www.google.com/bot.html)'],
    [true, 'Mozilla/5.0 (compatible; Google-InspectionTool/1.0;)'],
    [true, 'Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko; compatible; GPTBot/1.2)'],
    [true, 'facebookexternalhit/1.1'],
    [true, 'Slackbot-LinkExpanding 1.0'],
    [true, 'WhatsApp/2.23.20.0 A'],
    [true, 'curl/8.5.0'],
    [false, 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0'],
    [false, 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.0 Mobile/15E148 Safari/604.1'],
    [false, 'Mozilla/5.0 (Linux; Android 10; CUBOT X30) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Mobile Safari/537.36'],
  ])('says %s, as isbot does, of %s', (expected, userAgent) => {
    expect([isCrawler(userAgent), isbot(userAgent)]).toEqual([expected, expected])
  })

  it('puts social tags ahead of large inline CSS, in their order, and leaves small CSS alone', () => {
    const meta = [{ property: 'og:image', content: '/a.png' }, { property: 'og:image:width', content: '9' }, { name: 'author', content: 'Shop' }]
    const order = html => html.match(/<style|og:image:width|og:image|author|canonical/g).join(' ')
    const headWith = style => createHead({ plugins: [SocialFirstPlugin()], init: [{ style, meta, link: [{ rel: 'canonical', href: '/' }] }] })
    const large = 'a{}'.repeat(3000)
    expect(order(renderSSRHead(headWith([large])).headTags)).toBe('og:image og:image:width canonical <style author')
    expect(order(transformHtmlTemplate(headWith([]), `<style>${large}</style>`))).toBe('og:image og:image:width canonical <style author')
    expect(order(renderSSRHead(headWith(['a{}'])).headTags)).toBe('<style og:image og:image:width author canonical')
  })
})

it('gives each body tag once to a caller that closes the page as Nuxt does', () => {
  const { head } = createStreamableHead({ writesBodyTags: true })
  head.push({ script: [{ src: '/early.js', tagPosition: 'bodyClose' }] })
  const { bodyTags } = renderShell(head)
  head.push({ script: [{ src: '/late.js', tagPosition: 'bodyClose' }] })
  expect(renderSSRHeadSuspenseChunk(head)).toBe('')
  expect(renderStreamBodyTags(head) + bodyTags + head.render().bodyTags).toBe('<script src="/late.js"></script><script src="/early.js"></script>')
})

it('writes a late JSON payload with no script to take it back', () => {
  const { head } = createStreamableHead({ writesBodyTags: true })
  renderShell(head)
  head.push({ script: [{ type: 'application/json', innerHTML: '[]', tagPosition: 'bodyClose' }] })
  expect(renderStreamBodyTags(head)).toBe('<script type="application/json">[]</script>')
})

it('gives the last patch the nonce of the shell\'s scripts, when the head has none', () => {
  const { head } = createStreamableHead({ writesBodyTags: true })
  head.push({ script: [{ src: '/entry.js', nonce: 'abc' }] })
  renderShell(head)
  head.push({ title: 'Late' })
  expect(renderStreamBodyTags(head)).toMatch(/^<script nonce="abc">/)
})

it('ships the runtime that its source gives', async () => {
  expect(streamingIifeCode).toContain(await buildRuntime())
})
