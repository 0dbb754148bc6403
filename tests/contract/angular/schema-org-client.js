export * from '@unhead/schema-org/angular'
export * from './client.js'
