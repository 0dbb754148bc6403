export type { ClientUnhead, CreateClientHeadOptions, Unhead } from '../types'
export { createDebouncedFn, createHead } from './create-head'
export { createDomRenderer, renderDOMHead } from './render'
