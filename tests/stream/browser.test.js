import { defineArticle, defineWebSite, useSchemaOrg } from '@unhead/schema-org'
import fc from 'fast-check'
import { transformHtmlTemplate } from 'unhead/server'
import { createStreamableHead, prepareStreamingTemplate, renderShell, renderSSRHeadSuspenseChunk, renderStreamEnd, wrapStream } from 'unhead/stream/server'
import { beforeAll, expect, it } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { bundle } from '../support/bundle.js'
import { serve } from '../support/serve.js'
import { openApp, readDocument, streamOf, TEMPLATE, textOf } from './support.js'

const SHELL = { titleTemplate: '%s | Shop', title: 'Home', meta: [{ name: 'description', content: 'Shop' }] }
const LATE = { title: 'Tea', htmlAttrs: { class: 'late' }, meta: [{ name: 'robots', content: 'noindex' }, { name: 'description', content: null }] }
const count = name => `window.${name} = (window.${name} ?? 0) + 1`
const summary = page => page.evaluate(() => [document.title, document.documentElement.className, ...[...document.querySelectorAll('meta[name=robots], meta[name=description]')].map(meta => meta.content)])
const plain = (head, template = TEMPLATE) => transformHtmlTemplate(head, template)

describeInBrowser('a streamed page', ({ open, visit }) => {
  let client
  beforeAll(async () => {
    client = await bundle(`import { createStreamableHead } from 'unhead/stream/client'; window.head = createStreamableHead()`, { format: 'iife' })
  })

  async function expectSame(streamed, whole, options) {
    const [page, reference] = await Promise.all([open(streamed, options), open(whole, options)])
    expect(await page.evaluate(readDocument)).toEqual(await reference.evaluate(readDocument))
    expect(page.problems).toEqual([])
    return page
  }

  /** Opens a page whose stream stays open until `run` has finished. */
  async function whileStreaming(init, run) {
    const { head, wrapStream } = createStreamableHead({ init })
    const app = openApp()
    const server = await serve(async (_, response) => {
      response.writeHead(200, { 'content-type': 'text/html' })
      for await (const chunk of wrapStream(app.stream, TEMPLATE)) response.write(chunk)
      response.end()
    })
    try {
      const page = await visit(server.url, { waitUntil: 'commit' })
      let marks = 0
      const send = async (input) => {
        if (input) head.push(input)
        app.write(`<p id="m${++marks}"></p>`)
        await page.waitForSelector(`#m${marks}`, { state: 'attached' })
      }
      const end = () => Promise.all([app.end(), page.waitForLoadState()])
      const hydrate = async (...inputs) => {
        await page.evaluate(client)
        await page.evaluate(inputs => window.entries = inputs.map(input => window.head.push(input)), inputs)
      }
      await send()
      await run({ page, send, end, hydrate })
      expect(page.problems).toEqual([])
    }
    finally {
      await server.close()
    }
  }

  it('has the head of a whole render: title template, priority and one graph', async () => {
    const { head, wrapStream } = createStreamableHead()
    head.push({ ...SHELL, templateParams: { schemaOrg: { host: 'https://shop.example' } }, link: [{ rel: 'canonical', href: '/shell', tagPriority: 'critical' }] })
    useSchemaOrg(head, [defineWebSite({ name: 'Shop' })])
    const late = [() => head.push({ ...LATE, link: [{ rel: 'canonical', href: '/late' }] }), () => useSchemaOrg(head, [defineArticle({ headline: 'Tea' })])]
    const html = await textOf(wrapStream(streamOf(late), TEMPLATE))
    const page = await expectSame(html, plain(head))
    expect(await summary(page)).toEqual(['Tea | Shop', 'late', 'noindex'])
    expect(await page.getAttribute('link[rel=canonical]', 'href')).toBe('/shell')
    expect(html.match(/<script type="application\/ld\+json".*?<\/script>/gs)).toEqual([expect.stringMatching(/"WebSite".*"Article"|"Article".*"WebSite"/s)])
  })

  it('has the head of a whole render after any changes', async () => {
    const text = fc.constantFrom('a', 'b', '</script><!--<script>', '"&amp;\'', 'x\r\ny\u2028😀\uD800')
    const placed = { tagPriority: fc.constantFrom(undefined, undefined, 'critical', 'low', 5), tagPosition: fc.constantFrom(undefined, undefined, 'bodyOpen', 'bodyClose') }
    const list = fields => fc.array(fc.record({ ...fields, ...placed }), { maxLength: 3 })
    const key = fc.constantFrom(undefined, 'k')
    const input = fc.record({
      title: text,
      titleTemplate: fc.constantFrom('%s | T', null),
      htmlAttrs: fc.record({ 'lang': fc.option(text), 'class': fc.constantFrom('a b', { a: false, c: true }), 'data-a': text }, { requiredKeys: [] }),
      bodyAttrs: fc.record({ style: fc.constantFrom('color:#f00', 'margin:0;color:blue') }),
      meta: list({ property: fc.constantFrom('og:image', 'og:image:width', 'og:title'), content: fc.option(text) }),
      link: list({ rel: fc.constantFrom('canonical', 'author'), href: text, key, title: fc.option(text) }),
      noscript: list({ textContent: text, key }),
      script: list({ type: fc.constant('application/json'), textContent: text, key }),
    }, { requiredKeys: [] })
    const template = TEMPLATE.replace('<head>', '<head><meta property="og:title" content="T"><title>T</title><meta charset="utf-8">')
    const host = await open('<link rel="icon" href="data:,">')
    const show = html => host.evaluate(`new Promise((resolve) => {
      const frame = Object.assign(document.createElement('iframe'), { src: URL.createObjectURL(new Blob([${JSON.stringify(html)}], { type: 'text/html;charset=utf-8' })) })
      frame.onload = () => resolve((${readDocument})(frame.contentDocument), frame.remove())
      document.body.append(frame)
    })`)
    await fc.assert(fc.asyncProperty(input, fc.array(fc.tuple(fc.constantFrom('push', 'push', 'patch', 'dispose'), input), { minLength: 1, maxLength: 4 }), async (first, changes) => {
      const { head, wrapStream } = createStreamableHead()
      const entries = [head.push(first)]
      const steps = changes.map(([verb, next]) => () => void (verb === 'push' ? entries.push(head.push(next)) : entries.at(-1)[verb](next)))
      const html = await textOf(wrapStream(streamOf(steps), template))
      expect(await show(html)).toEqual(await show(plain(head, template)))
    }), { seed: 5, numRuns: 60, endOnFailure: true })
    expect(host.problems).toEqual([])
  })

  it('runs a late script once, though it leaves and returns, and through hydration', async () => {
    const { head, wrapStream } = createStreamableHead()
    const input = { script: [{ innerHTML: count('inline') }, { src: '/late.js' }] }
    let entry
    const html = await textOf(wrapStream(streamOf([() => entry = head.push(input), () => entry.dispose(), () => head.push(input)]), TEMPLATE))
    const page = await open(html, { script: client, routes: { '/late.js': count('loaded') } })
    await page.evaluate(input => window.head.push(input), input)
    expect(await page.evaluate(() => [window.inline, window.loaded, document.scripts.length])).toEqual([1, 1, 2])
  })

  it('reports no violation under a nonce-only policy', async () => {
    const { head, wrapStream } = createStreamableHead({ nonce: 'abc' })
    const late = { ...LATE, style: ['p{color:red}'], script: [{ innerHTML: count('inline') }, { src: '/late.js', onload() {} }] }
    const html = await textOf(wrapStream(streamOf([() => head.push(late)]), TEMPLATE))
    const page = await expectSame(html, plain(head), { headers: { 'content-security-policy': `script-src 'nonce-abc'; style-src 'nonce-abc'` }, routes: { '/late.js': count('loaded') } })
    expect(await page.evaluate(() => [window.inline, window.loaded, document.styleSheets.length])).toEqual([1, 1, 1])
  })

  it('writes JSON-LD, styles and noscript under Trusted Types, and goes on after a refused script', async () => {
    const headers = { 'content-security-policy': `require-trusted-types-for 'script'` }
    const render = async (late) => {
      const { head, wrapStream } = createStreamableHead({ init: [SHELL] })
      return [await textOf(wrapStream(streamOf([() => head.push(late)]), TEMPLATE)), plain(head)]
    }
    await expectSame(...await render({ ...LATE, style: ['p{}'], noscript: ['<img src="a">'], script: [{ type: 'application/ld+json', innerHTML: { a: 1 } }] }), { headers })
    const page = await open((await render({ ...LATE, script: [{ src: '/late.js' }] }))[0], { headers })
    expect(await summary(page)).toEqual(['Tea | Shop', 'late', 'noindex'])
  })

  it.each([false, true])('serves a caller that writes the response itself (writesBodyTags: %s)', async (writesBodyTags) => {
    const { head } = createStreamableHead({ writesBodyTags, streamKey: 'shop', init: [SHELL] })
    useSchemaOrg(head, [defineWebSite({ name: 'Shop' })])
    const parts = prepareStreamingTemplate(head, TEMPLATE)
    head.push(LATE)
    useSchemaOrg(head, [defineArticle({ headline: 'Tea' })])
    const patch = `<script>window.shop&&(${renderSSRHeadSuspenseChunk(head)});document.currentScript.remove()</script>`
    expect(renderSSRHeadSuspenseChunk(head)).toBe('')
    await expectSame(parts.shell + patch + (writesBodyTags ? renderStreamEnd(head, parts) : parts.end), plain(head))
  })

  it('patches a shell that was rendered before', async () => {
    const { head } = createStreamableHead({ init: [SHELL] })
    const shell = renderShell(head)
    head.push(LATE)
    const html = await textOf(wrapStream(head, streamOf([]), TEMPLATE, shell))
    expect(html).toContain('<title>Home | Shop</title>')
    expect(await summary(await open(html))).toEqual(['Tea | Shop', 'late', 'noindex'])
  })

  it.each(['before', 'after'])('hands a patch that comes %s the shell hydrates to the late entry', order => whileStreaming([SHELL], async ({ page, send, hydrate }) => {
    if (order === 'before') await send(LATE)
    await hydrate(SHELL)
    if (order === 'after') await send(LATE)
    expect(await page.title()).toBe('Tea | Shop')
    await page.evaluate(input => window.late = window.head.push(input), LATE)
    expect(await summary(page)).toEqual(['Tea | Shop', 'late', 'noindex'])
    await page.evaluate(() => window.late.dispose())
    expect(await summary(page)).toEqual(['Home | Shop', '', 'Shop'])
  }))

  it.each(['patch hydrate leave', 'hydrate patch leave', 'hydrate leave patch'])('keeps nothing of an entry that never hydrates: %s', order => whileStreaming([SHELL], async ({ page, send, hydrate, end }) => {
    const late = { ...LATE, script: [{ type: 'application/ld+json', innerHTML: {}, tagPosition: 'bodyClose' }] }
    const steps = { patch: () => send(late), hydrate: () => hydrate(SHELL), leave: () => page.evaluate(() => history.pushState(null, '', '/next')) }
    for (const step of order.split(' ')) await steps[step]()
    await end()
    expect(await summary(page)).toEqual(['Home | Shop', '', 'Shop'])
    expect(await page.locator('script').count()).toBe(0)
  }))

  it('keeps the tags of a hydrated entry that outlives a navigation', () => whileStreaming([SHELL], async ({ page, send, hydrate }) => {
    await send(LATE)
    await hydrate(SHELL, LATE)
    await page.evaluate(() => history.pushState(null, '', '/next'))
    expect(await summary(page)).toEqual(['Tea | Shop', 'late', 'noindex'])
  }))

  it('gives the shell\'s values back when the entry that a patch has shown goes after a navigation', () => {
    const late = { title: 'Tea', meta: [{ name: 'description', content: 'Green' }] }
    return whileStreaming([SHELL], async ({ page, send }) => {
      await send(late)
      await page.evaluate(client)
      await page.evaluate((inputs) => {
        const release = window.head.hold()
        window.entries = inputs.map(input => window.head.push(input))
        release()
      }, [SHELL, late])
      await page.evaluate(() => history.pushState(null, '', '/next'))
      await page.evaluate(() => window.entries[1].dispose())
      expect(await summary(page)).toEqual(['Home | Shop', '', 'Shop'])
    })
  })

  it('leaves what the client has written since the shell', () => whileStreaming([SHELL], async ({ page, send, hydrate }) => {
    const script = [{ innerHTML: count('inline') }]
    await hydrate(SHELL, { title: 'Cart', script })
    await send({ title: 'Tea', script })
    expect(await page.evaluate(() => [document.title, window.inline])).toEqual(['Cart | Shop', 1])
  }))

  it.each([undefined, 'k'])('adds no second copy of JSON that the client has written with other values (key: %s)', (key) => {
    const json = (name, time, key) => ({ key, type: 'application/ld+json', innerHTML: { '@type': 'Product', name, time } })
    return whileStreaming([{ script: [json('shell', 1)] }], async ({ page, send, hydrate }) => {
      await hydrate({ script: [json('shell', 1)] }, { script: [json('tea', 2, key)] })
      await send({ script: [json('tea', 1, key)] })
      await send({ script: [json('cup', 1)] })
      const shown = await page.evaluate(() => [...document.scripts].map(script => JSON.parse(script.text)).map(({ name, time }) => `${name} ${time}`))
      expect(shown.sort()).toEqual(['cup 1', 'shell 1', 'tea 2'])
    })
  })

  it('runs a script at the end of the body once, though the client starts before it has arrived', () => {
    const input = { script: [{ innerHTML: count('closing'), tagPosition: 'bodyClose' }] }
    return whileStreaming([input], async ({ page, hydrate, end }) => {
      await hydrate(input)
      await end()
      expect(await page.evaluate(() => [window.closing, document.scripts.length])).toEqual([1, 1])
      await page.evaluate(() => window.entries[0].dispose())
      expect(await page.locator('script').count()).toBe(0)
    })
  })
})
