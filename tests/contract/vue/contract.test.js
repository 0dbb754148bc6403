import { describeContract } from '../suite.js'
import { bundleWithVue } from './bundle.js'
import * as server from './server.js'

describeContract({
  server,
  client: new URL('client.js', import.meta.url),
  bundle: file => bundleWithVue(`export * from ${JSON.stringify(file)}`),
  remedy: /app\.use\(head\)/,
})
