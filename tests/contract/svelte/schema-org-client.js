export * from '@unhead/schema-org/svelte'
export * from './client.js'
