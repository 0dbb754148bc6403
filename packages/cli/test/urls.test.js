import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { host, html, page, redirect, useCommand } from './support.js'

const site = useCommand()

test('fetches the URLs given and their redirects, and nothing that the pages name', async () => {
  const routes = { '/old': redirect('/new'), '/older': redirect('/new') }
  const { url, requests } = await host(routes)
  routes['/new'] = html(page('New', `<link rel="canonical" href="${url}/c"><link rel="alternate" hreflang="de" href="${url}/de"><meta name="twitter:image" content="${url}/a.png">`, '<a href="/next">'))
  const { status, pages } = await site().check(`${url}/old`, `${url}/older`, '--report', 'report.html', '--remote-images')
  expect(pages[0]).toMatchObject({ source: `${url}/old`, url: `${url}/new`, title: 'New', description: 'About New' })
  expect(requests.sort()).toEqual(['/new', '/new', '/old', '/older'])
  expect(status).toBe(0)
})

test('headers give the encoding and noindex, and a preview stands for the published site', async () => {
  const { url } = await host({
    '/a': html(Buffer.from(page('Café', '<link rel="canonical" href="https://a.example/b">'), 'latin1'), { 'content-type': 'text/html; charset=latin1' }),
    '/b': html('<title>B</title>', { 'x-robots-tag': 'max-snippet: 0, noindex' }),
    '/c': html('<title>C</title>', { 'x-robots-tag': 'otherbot: nofollow, noindex' }),
  })
  const { pages, found } = await site().check(`${url}/a`, `${url}/b`, `${url}/c`)
  expect(pages[0].title).toBe('Café')
  expect(found).toEqual([`${url}/a:6 canonical-to-noindex`, `${url}/c:1 missing-description`])
})

test('names each URL that fails, and checks the rest', async () => {
  const { url } = await host({
    '/loop': redirect('/back'),
    '/back': redirect('/loop'),
    '/data': redirect('data:text/html,hello'),
    '/json': html('{}', { 'content-type': 'application/json' }),
    '/huge': html(gzipSync(Buffer.alloc(33 * 1024 * 1024, 'a')), { 'content-encoding': 'gzip' }),
    '/good': html(page('Good')),
  })
  const { status, errors, pages } = await site().check(...['/loop', '/data', '/json', '/huge', '/gone', '/good'].map(path => url + path), '--timeout', '50')
  expect(errors.map(({ source, message }) => `${source.slice(url.length)} ${message}`)).toEqual(
    [/^\/loop .*redirect loop/, /^\/data .*not an http/, /^\/json .*not HTML/, /^\/huge .*32 MB/, /^\/gone .*HTTP 404/].map(pattern => expect.stringMatching(pattern)),
  )
  expect([status, pages.map(({ title }) => title)]).toEqual([2, ['Good']])
})

test('gives up on a server that stalls before or within the body, and shows progress meanwhile', async () => {
  const { url } = await host({ '/silent': () => {}, '/slow': response => response.writeHead(200).write('<html>') })
  const { status, errors, pages, stderr } = await site({ 'a.html': page('A') }).check(`${url}/silent`, `${url}/slow`, 'a.html', '--timeout', '2.1')
  expect(errors.map(({ message }) => message)).toEqual(Array(2).fill(expect.stringContaining('timed out after 2.1 s')))
  expect(stderr).toMatch(/Checking… \d of 3 pages/)
  expect([status, pages.length]).toEqual([2, 1])
})

test('a login and --header go to their origin alone, and are never printed', async () => {
  const routes = { '/old': redirect('/a'), '/a': html(page('A', '<link rel="canonical" href="/a">')) }
  const [own, other, second] = [await host(routes), await host({ '/b': html(page('B')) }), await host({ '/': html(page('C')) })]
  routes['/away'] = redirect(`${other.url.replace('//', '//x:hunter2@')}/b`)
  const withLogin = own.url.replace('//', '//me:hunter2%2F@é@')
  const { folder, run } = site()
  for (const flags of [['--json'], ['--report', 'report.html']]) {
    const { stdout, stderr } = await run(['check', `${withLogin}/old`, `${withLogin.slice(7)}/away`, `${withLogin}/gone`, second.url, '--header', 'X-Token: hunter2', '-H', 'Cookie: a=1', '-H', 'cookie:b=2', ...flags])
    expect(stderr).toContain(`Cannot check ${own.url}/gone`)
    expect(stdout + stderr).not.toContain('hunter2')
  }
  expect(readFileSync(join(folder, 'report.html'), 'utf8')).not.toContain('hunter2')
  const secrets = ({ headers }) => [...new Set(headers.map(all => [all.authorization, all['x-token'], all.cookie].join()))]
  expect([own, other, second].map(secrets)).toEqual([[`Basic ${Buffer.from('me:hunter2/@é').toString('base64')},hunter2,a=1; b=2`], [',,'], [',hunter2,a=1; b=2']])
})

test.each([
  [['check', 'http://me:hunter2#x@127.0.0.1/'], '%23'],
  [['check', 'http://me:2/hunter2@127.0.0.1/'], '%2F'],
  [['check', 'http://me:a@127.0.0.1/hunter2@127.0.0.1/'], '%2F'],
  [['check', 'ftp://me:hunter2@127.0.0.1/'], 'not a valid http'],
  [['http://me:hunter2@127.0.0.1/'], 'no command "http://127.0.0.1/"'],
  [['check', '.', '--timeout=me:hunter2@127.0.0.1'], 'Cannot wait'],
  [['check', 'http://127.0.0.1/', '--header', 'Authorization:', 'Bearer', 'hunter2'], 'in quotes'],
  [['check', 'http://127.0.0.1/', '--header', 'A: hunter2\nB: 1'], 'one line'],
  [['check', '.', '--header', 'A: hunter2'], 'needs a URL'],
])('the wrong call %j prints no secret', async (args, message) => {
  const { status, stdout, stderr } = await site().run(args)
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)])
  expect(stdout + stderr).not.toContain('hunter2')
})

test('reads Link headers, and each X-Robots-Tag header by itself', async () => {
  const link = (href, rest) => `<https://a.example${href}>; ${rest}`
  const { url } = await host({
    '/a': html(page('A'), { link: [`</f.woff2>; rel=preload; crossorigin, ${link('/a,1', 'title="x, <y>; rel=canonical"; REL="Canonical"')}`, `${link('/a,1', 'rel=alternate; hreflang=en')}, ${link('/b', 'rel="alternate"; hreflang="usa"')}`] }),
    '/b': html(page('B', '<link rel="canonical" href="https://a.example/b">'), { link: [link('/other', 'rel=canonical'), link('/part', 'rel=canonical; anchor="#a"')] }),
    '/c': html('<title>C</title>', { 'x-robots-tag': ['bingbot: nofollow', 'noindex'] }),
    '/d': html(page('D'), { 'x-robots-tag': 'unavailable_after: Friday, 25 Jun 2030 15:00:00 GMT, no-index' }),
  })
  const { pages } = await site().check(...['/a', '/b', '/c', '/d'].map(path => url + path))
  expect(pages).toMatchObject([
    { canonical: 'https://a.example/a,1', findings: [{ id: 'invalid-hreflang', message: expect.stringContaining('The Link header') }, { id: 'hreflang-missing-return' }] },
    { findings: [{ id: 'conflicting-tags' }] },
    { noindex: true, findings: [] },
    { noindex: false, findings: [{ id: 'invalid-robots', message: expect.stringContaining('X-Robots-Tag header has "no-index"') }] },
  ])
})

test('takes a URL with no scheme, any compression, XHTML, and up to 256 kB of headers', async () => {
  const packed = (name, pack, coding) => html(pack(page(name)), { 'content-encoding': coding })
  const routes = {
    '/large': html(page('large'), { 'x-pad': 'a'.repeat(250 * 1024) }),
    '/br': packed('br', brotliCompressSync, 'br'),
    '/zlib': packed('zlib', deflateSync, 'deflate'),
    '/raw': packed('raw', deflateRawSync, 'deflate'),
    '/xhtml': html(page('xhtml', '', 'é').replace('<meta charset="utf-8">', '<style/>'), { 'content-type': 'application/xhtml+xml' }),
    '/header': html(page('header', '', 'é').replace('<meta charset="utf-8">', ''), { 'content-type': 'text/html;charset=UTF-8' }),
    '/larger': html(page('larger'), { 'x-pad': 'a'.repeat(260 * 1024) }),
  }
  const { port } = new URL((await host(routes)).url)
  const { pages, found, errors } = await site().check(...Object.keys(routes).map(path => `localhost:${port}${path}`))
  expect(pages.map(({ url, title }) => [url, title])).toEqual(Object.keys(routes).slice(0, -1).map(path => [`http://localhost:${port}${path}`, path.slice(1)]))
  expect([found, errors]).toEqual([[], [{ source: `http://localhost:${port}/larger`, message: expect.stringContaining('256 kB') }]])
})

test('the URL of a page with no canonical tells which ids in its JSON-LD are its own', async () => {
  const routes = {}
  const { url } = await host(routes)
  const data = { '@context': 'https://schema.org', '@type': 'Thing', 'subjectOf': [{ '@id': `${url}/a#gone` }, { '@id': `${url}/b#elsewhere` }] }
  routes['/a'] = html(page('A', `<script type="application/ld+json">${JSON.stringify(data)}</script>`))
  expect((await site().check(`${url}/a`)).pages[0].findings).toMatchObject([{ id: 'json-ld-undefined-id', message: expect.stringContaining('#gone') }])
})
