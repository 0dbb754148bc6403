// SolidStart leaves prerendering to the host's plugin, which asks the handler as this does.
import { mkdirSync, writeFileSync } from 'node:fs'
import handler from './dist/server/entry-server.js'

const response = await handler.fetch(new Request('http://localhost/static'))
mkdirSync('dist/client/static')
writeFileSync('dist/client/static/index.html', await response.text())
