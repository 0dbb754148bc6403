import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import { AngularNodeAppEngine, createNodeRequestHandler, isMainModule, writeResponseToNodeResponse } from '@angular/ssr/node'

const TYPES: Record<string, string> = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml', '.png': 'image/png' }

const engine = new AngularNodeAppEngine()

export const reqHandler = createNodeRequestHandler(async (request, response) => {
  try {
    const page = await engine.handle(request)
    if (page) await writeResponseToNodeResponse(page, response)
    else response.writeHead(404).end()
  }
  catch (error) {
    console.error(error)
    response.writeHead(500).end()
  }
})

if (isMainModule(import.meta.url)) {
  const folder = join(import.meta.dirname, '../browser')
  const names = readdirSync(folder).filter(name => extname(name) in TYPES)
  const files = new Map(names.map(name => [`/${name}`, { type: TYPES[extname(name)], body: readFileSync(join(folder, name)) }]))
  const server = createServer((request, response) => {
    const file = files.get(request.url!)
    if (file) response.writeHead(200, { 'content-type': file.type }).end(file.body)
    else reqHandler(request, response)
  })
  server.listen(Number(process.env.PORT || 3000), '127.0.0.1', () => {
    console.log(`Tidepool is at http://127.0.0.1:${(server.address() as AddressInfo).port}`)
  })
}
