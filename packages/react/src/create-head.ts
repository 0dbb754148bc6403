import { createAppHead } from 'unhead/adapter'
import type { ClientUnhead, CreateClientHeadOptions, ResolvableHead } from 'unhead/types'
import { findMountingContainer } from './internals'

/**
 * The head of a page in the browser. It writes all the changes of one tick in one pass.
 * @example
 * createRoot(container).render(<UnheadProvider value={createHead()}><App /></UnheadProvider>)
 */
export function createHead<Input = ResolvableHead>(options?: CreateClientHeadOptions): ClientUnhead<Input> {
  // React renders a new root in a later task.
  return createAppHead(options, document => findMountingContainer(document) && true)
}
