import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createHead, linkHeader, prepareTemplate, transformHtmlTemplate } from 'unhead/server'
import { createPlugins, usePageHead, useSiteHead } from './head.js'
import { findPage, renderPage } from './pages.js'

const read = path => readFileSync(new URL(`../${path}`, import.meta.url))

const template = prepareTemplate(read('index.html').toString())
const files = new Map([
  ['/client.js', { type: 'text/javascript; charset=utf-8', body: read('dist/client.js') }],
  ['/style.css', { type: 'text/css; charset=utf-8', body: read('public/style.css') }],
  ['/icon.svg', { type: 'image/svg+xml', body: read('public/icon.svg') }],
  ['/cover.png', { type: 'image/png', body: read('public/cover.png') }],
])

// A deployed site names its public origin here. The Host header is the visitor's to choose, so it is not used.
const origin = () => `http://127.0.0.1:${server.address().port}`

const server = createServer((request, response) => {
  const [path] = request.url.split('?')
  const file = files.get(path)
  if (file) return response.writeHead(200, { 'content-type': file.type }).end(file.body)

  // Each request gets its own head, so that one visitor's tags never reach another.
  const nonce = randomBytes(16).toString('base64')
  const head = createHead({ nonce, plugins: createPlugins(origin()) })
  useSiteHead(head)
  // What every page needs is known before any data is, so the browser can fetch it meanwhile. HTTP/1.0 has no 103.
  const link = linkHeader(head)
  if (request.httpVersion !== '1.0') response.writeEarlyHints({ link })

  const page = findPage(path)
  usePageHead(head, page)
  const html = transformHtmlTemplate(head, template).replace('<!--app-->', () => renderPage(page))
  response.writeHead(page.missing ? 404 : 200, {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': `script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; object-src 'none'; base-uri 'none'`,
    link,
  }).end(html)
})

server.on('listening', () => console.log(`Tidepool is at ${origin()}`))
server.on('error', (error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error
  server.listen(0, '127.0.0.1')
})
server.listen(Number(process.env.PORT || 3000), '127.0.0.1')
