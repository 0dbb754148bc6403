import { buildConfig } from '../../scripts/build-config.js'

// Deno and Cloudflare know `node:async_hooks` only by its full name.
export default buildConfig({ external: [/^node:/], removeNodeProtocol: false })
