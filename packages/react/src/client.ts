import type { ReactElement } from 'react'
import { createBatchedHead } from 'unhead/adapter'
import { type UnheadProviderProps, useProvider } from './provider'

export { createBatchedHead as createHead } from 'unhead/adapter'
export { renderDOMHead } from 'unhead/client'
export type { CreateClientHeadOptions, Unhead } from 'unhead/types'
export type { UnheadProviderProps }

/**
 * Gives the components inside a head. With none in its props or above, it makes one.
 * @example
 * hydrateRoot(container, <UnheadProvider value={createHead()}><App /></UnheadProvider>)
 */
export function UnheadProvider(props: UnheadProviderProps): ReactElement {
  return useProvider(props, createBatchedHead)
}
