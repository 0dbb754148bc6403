// Angular has no build plugin, so an app imports the provider and the composables from here.
export type { LazyHeadOptions } from 'unhead/lazy'
export type { CreateClientHeadOptions } from 'unhead/types'
export * from './composables'
