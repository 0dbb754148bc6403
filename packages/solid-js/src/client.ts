export { createBatchedHead as createHead } from 'unhead/adapter'
export { renderDOMHead } from 'unhead/client'
export type { CreateClientHeadOptions, Unhead } from 'unhead/types'
export { UnheadContext } from './context'
