import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname } from 'node:path'
import { hasPage, render } from './dist/server/entry-server.js'

const TYPES = { '.js': 'text/javascript; charset=utf-8', '.png': 'image/png', '.svg': 'image/svg+xml' }

const folder = new URL('dist/client/', import.meta.url)
const template = readFileSync(new URL('index.html', folder), 'utf8')
const files = new Map(readdirSync(folder, { recursive: true })
  .filter(name => TYPES[extname(name)])
  .map(name => [`/${name.replaceAll('\\', '/')}`, readFileSync(new URL(name, folder))]))

// A deployed site names its public origin here. The Host header is the visitor's to choose, so it is not used.
const origin = () => `http://127.0.0.1:${server.address().port}`

const server = createServer(async (request, response) => {
  const [path] = request.url.split('?')
  if (files.has(path)) return response.writeHead(200, { 'content-type': TYPES[extname(path)] }).end(files.get(path))
  try {
    const html = await render(template, origin(), path)
    response.writeHead(hasPage(path) ? 200 : 404, { 'content-type': 'text/html; charset=utf-8' }).end(html)
  }
  catch (error) {
    console.error(error)
    response.writeHead(500).end()
  }
})

server.listen(Number(process.env.PORT || 3000), '127.0.0.1', () => console.log(`Tidepool is at ${origin()}`))
