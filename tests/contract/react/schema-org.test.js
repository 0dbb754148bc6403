import * as schemaOrg from '@unhead/schema-org/react'
import { describeSchemaOrg } from '../schema-org.js'
import * as server from './server.js'

describeSchemaOrg({ server: { ...server, ...schemaOrg }, hasLazyHead: true, client: new URL('schema-org-client.js', import.meta.url) })
