export * from '@unhead/schema-org/solid-js'
export * from './client.jsx'
