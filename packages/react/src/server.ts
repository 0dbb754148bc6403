import type { ReactElement } from 'react'
import { type UnheadProviderProps, useProvider } from './provider'

export { createHead, type PreparedTemplate, prepareTemplate, renderSSRHead, transformHtmlTemplate } from 'unhead/server'
export type { CreateServerHeadOptions, SSRHeadPayload, Unhead } from 'unhead/types'
export type { UnheadProviderProps }

/**
 * Gives the components inside the head of one request.
 * @example
 * const markup = renderToString(<UnheadProvider value={head}><App /></UnheadProvider>)
 */
export function UnheadProvider(props: UnheadProviderProps): ReactElement {
  return useProvider(props, () => {
    throw new Error('[unhead] <UnheadProvider> was given no head. Call createHead() for each request, and pass it as value.')
  })
}
