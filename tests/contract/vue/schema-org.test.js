import * as schemaOrg from '@unhead/schema-org/vue'
import { describeSchemaOrg } from '../schema-org.js'
import { bundleWithVue } from './bundle.js'
import * as server from './server.js'

describeSchemaOrg({
  server: { ...server, ...schemaOrg },
  client: new URL('schema-org-client.js', import.meta.url),
  bundle: file => bundleWithVue(`export * from ${JSON.stringify(file)}`),
})
