'use client'
import type { ReactElement } from 'react'
import { createHead } from './create-head'
import { type UnheadProviderProps, useProvider } from './provider'

export { renderDOMHead } from 'unhead/client'
export type { CreateClientHeadOptions, Unhead } from 'unhead/types'
export { createHead, type UnheadProviderProps }

/**
 * Gives the components inside a head. With none in its props or above, it makes one.
 * @example
 * hydrateRoot(container, <UnheadProvider value={createHead()}><App /></UnheadProvider>)
 */
export function UnheadProvider(props: UnheadProviderProps): ReactElement {
  return useProvider(props, createHead)
}
