export type { ClientUnhead, CreateClientHeadOptions, Unhead } from '../types'
export { createHead } from './create-head'
export { createDebouncedFn } from './debounce'
export { createDomRenderer, renderDOMHead } from './render'
