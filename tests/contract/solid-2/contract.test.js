import plugin from '@solidjs/vite-plugin'
import { describeContract } from '../suite.js'
import { buildForBrowser } from '../solid/build.js'
import * as server from './server.jsx'

describeContract({
  server,
  client: new URL('client.jsx', import.meta.url),
  // Production renames Solid's fields, so it is the harder case.
  bundle: file => buildForBrowser(file, { root: import.meta.dirname, plugin, mode: 'production' }),
  remedy: /<UnheadContext value/,
})
