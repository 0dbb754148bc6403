export * from '@unhead/schema-org/react'
export * from './client.js'
