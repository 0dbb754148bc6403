import { createRenderEffect, createRoot, untrack } from 'solid-js'
import { isSolid2 } from './context'

/** Solid 2's signature, since we compile against Solid 1's. */
type Root2 = (run: () => void, options: { id: string }) => void

/** Runs `run` at once, under an owner of its own that lasts as long as the running one is shown. */
export function createScope(run: () => void): void {
  // An id of its own leaves the page's hydration ids as they are.
  if (isSolid2()) (createRoot as unknown as Root2)(run, { id: 'unhead' })
  // A component's own clean-ups run when a transition starts, and an effect's when it ends.
  else createRenderEffect(() => untrack(run))
}
