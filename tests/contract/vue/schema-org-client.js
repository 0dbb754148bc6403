export * from '@unhead/schema-org/vue'
export * from './client.js'
