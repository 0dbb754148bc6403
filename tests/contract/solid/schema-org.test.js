import * as schemaOrg from '@unhead/schema-org/solid-js'
import plugin from 'vite-plugin-solid'
import { describeSchemaOrg } from '../schema-org.js'
import { buildForBrowser } from './build.js'
import * as server from './server.jsx'

describeSchemaOrg({
  server: { ...server, ...schemaOrg },
  client: new URL('schema-org-client.js', import.meta.url),
  bundle: file => buildForBrowser(file, { root: import.meta.dirname, plugin, mode: 'production' }),
})
