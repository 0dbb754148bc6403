import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import sirv from 'sirv'

// React picks its build when it is first imported.
process.env.NODE_ENV ??= 'production'
const { render } = await import('./dist/server/entry-server.js')

const template = readFileSync('dist/client/index.html', 'utf8')
const assets = sirv('dist/client', { extensions: [] })

const server = createServer((request, response) => assets(request, response, async () => {
  try {
    const { status, html } = await render(template, request.url.split('?')[0])
    response.writeHead(status, { 'content-type': 'text/html; charset=utf-8' }).end(html)
  }
  catch (error) {
    console.error(error)
    response.writeHead(500).end()
  }
}))

server.listen(process.env.PORT ?? 3000, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`))
