import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join, sep } from 'node:path'
import { render } from './dist/server/entry-server.js'

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml', '.png': 'image/png' }

const folder = join(import.meta.dirname, 'dist/client')
const template = readFileSync(join(folder, 'index.html'), 'utf8')
const files = new Map(readdirSync(folder, { recursive: true })
  .filter(name => TYPES[extname(name)])
  .map(name => [`/${name.replaceAll(sep, '/')}`, readFileSync(join(folder, name))]))

// A deployed site names its public origin here. The Host header is the visitor's to choose, so it is not used.
const origin = () => `http://127.0.0.1:${server.address().port}`

const server = createServer(async (request, response) => {
  const [path] = request.url.split('?')
  if (files.has(path)) return response.writeHead(200, { 'content-type': TYPES[extname(path)] }).end(files.get(path))
  try {
    const { html, status } = await render(request.url, template, origin())
    response.writeHead(status, { 'content-type': 'text/html; charset=utf-8' }).end(html)
  }
  catch (error) {
    console.error(error)
    response.writeHead(500).end()
  }
})

server.listen(Number(process.env.PORT || 3000), '127.0.0.1', () => console.log(`Tidepool is at ${origin()}`))
