import { gzipSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { serve } from '../../../tests/support/serve.js'
import { page, useCommand } from './support.js'

const site = useCommand()
const html = (body, headers) => response => response.writeHead(200, { 'content-type': 'text/html', ...headers }).end(body)
const redirect = location => response => response.writeHead(302, { location }).end()

async function host(routes) {
  const requests = []
  const { url, close } = await serve((request, response) => {
    requests.push(request.url)
    if (routes[request.url]) routes[request.url](response)
    else response.writeHead(404).end()
  })
  onTestFinished(close)
  return { url, requests }
}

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
