import fc from 'fast-check'
import { createElement } from 'react'
import { renderToReadableStream, renderToString } from 'react-dom/server'
import { transformHtmlTemplate } from 'unhead/server'
import { createStreamableHead } from 'unhead/stream/server'
import { describe, expect, it } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { bundle } from '../support/bundle.js'
import { encode, openApp, streamOf, textOf } from './support.js'

const PAGE = '<!DOCTYPE html><html><head><title>Own</title></head><body><p>a</p></body></html>'
const CLOSING = '<script src="/b.js"></script>'
const INPUT = { title: 'Grüße', htmlAttrs: { lang: 'de' }, bodyAttrs: { class: 'b' }, script: [{ src: '/a.js', tagPosition: 'bodyOpen' }, { src: '/b.js', tagPosition: 'bodyClose' }] }
const start = options => createStreamableHead({ init: [INPUT], ...options })

function chunksOf(text, size) {
  const bytes = encode(text)
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) => bytes.subarray(index * size, (index + 1) * size))
}

describe('wrapStream with no template', () => {
  const DOCUMENTS = [
    PAGE,
    '<!doctype html>\r\n<!-- <body> -->\r\n<HTML lang=fr>\r\n<HEAD>\r\n  <meta name=a content="ü > <body>">\r\n</HEAD>\r\n<BODY class=a>\r\n  <p>😀</p>\r\n</BODY>\r\n</HTML>\r\n',
    '<html><head><script>"<body>"</script><template><body></template></head><body><script>"</body></html>"</script></body></html>',
    '<!doctype html><title>x</title><div>No body tags</div>',
    '\n<html><head></head><body></body></html>',
    '<html><body>a < b</body>',
  ]

  it.each(DOCUMENTS)('gives what transformHtmlTemplate does, wherever the chunks end: %j', html => fc.assert(fc.asyncProperty(fc.integer({ min: 1, max: 200 }), async (size) => {
    const { head, wrapStream } = start()
    expect(await textOf(wrapStream(streamOf(chunksOf(html, size))))).toBe(transformHtmlTemplate(head, html))
  }), { seed: 1, numRuns: 30, examples: [[1], [2], [3]] }))

  it('takes a string, and an empty template for none', async () => {
    const { head, wrapStream } = start()
    expect(await textOf(wrapStream(PAGE))).toBe(transformHtmlTemplate(head, PAGE))
    expect(await textOf(wrapStream(streamOf([PAGE]), ''))).toBe(transformHtmlTemplate(head, PAGE))
    expect(await textOf(wrapStream(streamOf(['<p>a</p>']), ''))).toMatch(/<title>Grüße.*<body.*<p>a<\/p>/s)
  })

  it('sends the shell when the body has begun, and a late entry as a patch', async () => {
    const { head, wrapStream } = start()
    const app = openApp()
    const [first, whole] = wrapStream(app.stream).tee()
    app.write('<html><head></head>')
    await new Promise(setImmediate)
    head.push({ title: 'Early' })
    app.write('<body><p>a</p>')
    await first.getReader().read()
    head.push({ title: 'Late' })
    app.write('</body></html>')
    app.end()
    expect(await textOf(whole)).toMatch(/<title>Early<.*"Late".*<\/script><\/body><\/html>$/s)
  })

  it.each([false, true])('keeps what a framework streams behind its document inside the body (holdShell: %s)', async (holdShell) => {
    const { head, wrapStream } = start({ holdShell })
    const html = await textOf(wrapStream(streamOf([PAGE, () => head.push({ title: 'Late' }) && '<template></template>'])))
    expect(html.endsWith(`<template></template>${CLOSING}</body></html>`)).toBe(true)
    expect(html).toContain(holdShell ? '<title>Late</title>' : '"Late"')
  })

  it('leaves bytes of the body alone that are no UTF-8', async () => {
    const page = start().wrapStream(streamOf([Uint8Array.of(...encode('<html><body>'), 0xFC, ...encode('</body></html>'))]))
    expect(await new Response(page).bytes()).toContain(0xFC)
  })

  it.each(['<div>App</div>', '<title>App</title><p>', 'App', ''])('asks for a template if the stream is no document: %j', async (html) => {
    await expect(textOf(start().wrapStream(html))).rejects.toThrow('Pass a template')
  })
})

describe('wrapResponse', () => {
  const respond = (body, headers, status) => new Response(body, { status, headers: { 'content-type': 'text/html; charset=UTF-8', ...headers } })

  it('keeps the status and the headers, but for those that describe the old body', async () => {
    const { head, wrapResponse } = start()
    const given = respond(PAGE, { 'content-length': `${PAGE.length}`, 'etag': '"a"', 'set-cookie': 'a=1' }, 404)
    given.headers.append('set-cookie', 'b=2')
    const response = await wrapResponse(given)
    expect([response.status, ...response.headers]).toEqual([404, ['content-type', 'text/html; charset=UTF-8'], ['set-cookie', 'a=1'], ['set-cookie', 'b=2']])
    expect(await response.text()).toBe(transformHtmlTemplate(head, PAGE))
  })

  it.each([
    ['JSON', () => Response.json(PAGE)],
    ['a redirect', () => Response.redirect('https://example.com/')],
    ['no content', () => respond(null, {}, 304)],
    ['a compressed page', () => respond(PAGE, { 'content-encoding': 'gzip' })],
    ['another charset', () => respond(PAGE, { 'content-type': 'text/html; charset=shift_jis' })],
    ['a part of a page', () => respond('<li>Tea</li>', { etag: '"a"' })],
    ['an empty page', () => respond('')],
  ])('lets %s pass', async (_, create) => {
    const read = async response => [response.status, ...response.headers, await response.text()]
    expect(await read(await start().wrapResponse(create()))).toEqual(await read(create()))
  })

  it('rejects if the shell cannot be rendered, so that the framework can answer', async () => {
    await expect(start({ init: [{ title: () => JSON.parse('{') }] }).wrapResponse(respond(PAGE))).rejects.toThrow('Cannot read title')
  })
})

describeInBrowser('a document that React renders and hydrates', ({ open }) => {
  const APP = `h('html', { lang: 'en' }, h('head', null, h('meta', { charSet: 'utf-8' }), h('script', null, 'window.theme = 1'), h('style', null, 'p{}')), h('body', null, h('p', null, 'App')))`
  const app = new Function('h', `return ${APP}`)(createElement)
  const input = {
    title: 'Tea',
    link: [{ rel: 'icon', href: 'data:,' }],
    style: [{ innerHTML: 'a{}', tagPriority: 'critical' }],
    script: [{ innerHTML: '1', tagPriority: 'critical' }, ...['2', '3'].flatMap(code => ['bodyOpen', 'bodyClose'].map(tagPosition => ({ innerHTML: `${code}/*${tagPosition}*/`, tagPosition })))],
  }

  it.each([
    ['wrapStream', async ({ wrapStream }) => textOf(wrapStream(await renderToReadableStream(app)))],
    ['transformHtmlTemplate', ({ head }) => transformHtmlTemplate(head, `<!doctype html>\n${renderToString(app)}`)],
  ])('has no mismatch after %s', async (_, render) => {
    const script = await bundle(`
      import { createElement as h, useEffect } from 'react'
      import { hydrateRoot } from 'react-dom/client'
      const App = () => useEffect(() => void (window.hydrated = true)) ?? ${APP}
      hydrateRoot(document, h(App))
    `, { resolveDir: import.meta.dirname })
    const page = await open(await render(createStreamableHead({ init: [input] })), { script })
    await page.waitForFunction(() => window.hydrated)
    expect([await page.title(), page.problems]).toEqual(['Tea', []])
  })
})
