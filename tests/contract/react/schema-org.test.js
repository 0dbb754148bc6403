import * as schemaOrg from '@unhead/schema-org/react'
import { describeSchemaOrg } from '../schema-org.js'
import * as server from './server.js'

describeSchemaOrg({ server: { ...server, ...schemaOrg }, client: new URL('schema-org-client.js', import.meta.url) })
