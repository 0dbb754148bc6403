export { renderDOMHead } from 'unhead/client'
export type { CreateClientHeadOptions, Unhead } from 'unhead/types'
export { UnheadContext } from './context'
export { createHead } from './create-head'
