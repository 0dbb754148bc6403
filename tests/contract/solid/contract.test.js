import plugin from 'vite-plugin-solid'
import { describeContract } from '../suite.js'
import { buildForBrowser } from './build.js'
import * as server from './server.jsx'

describeContract({
  server,
  client: new URL('client.jsx', import.meta.url),
  // Components have owners of their own only in development, so production is the harder case.
  bundle: file => buildForBrowser(file, { root: import.meta.dirname, plugin, mode: 'production' }),
  remedy: /<UnheadContext\.Provider value/,
})
