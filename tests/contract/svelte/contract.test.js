import { describeContract } from '../suite.js'
import { bundleSvelte } from './bundle.js'
import * as server from './server.js'

describeContract({
  server,
  client: new URL('client.js', import.meta.url),
  bundle: file => bundleSvelte(file, { experimental: { async: true } }),
  remedy: /setContext\(UnheadContextKey/,
})
