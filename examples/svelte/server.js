// Serves the built app on loopback. SvelteKit must be told its origin, which is known only once the port is.
import { once } from 'node:events'
import { createServer } from 'node:http'

const server = createServer().listen(process.env.PORT ?? 3000, '127.0.0.1')
await once(server, 'listening')
const address = `http://127.0.0.1:${server.address().port}`
process.env.ORIGIN ??= address
const { handler } = await import('./dist/handler.js')
server.on('request', handler)
console.log(`Listening on ${address}`)
