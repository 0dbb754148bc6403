import * as schemaOrg from '@unhead/schema-org/svelte'
import { describeSchemaOrg } from '../schema-org.js'
import { bundleSvelte } from './bundle.js'
import * as server from './server.js'

describeSchemaOrg({
  server: { ...server, ...schemaOrg },
  client: new URL('schema-org-client.js', import.meta.url),
  bundle: file => bundleSvelte(file, { experimental: { async: true } }),
})
