import { createEffect, createRenderEffect, createRoot, type Owner, runWithOwner, untrack } from 'solid-js'
import { isSolid2 } from './context'

/** Solid 2's signatures, since we compile against Solid 1's. */
type Effect2 = <Value>(compute: () => Value, apply: (value: Value) => void) => void
type Root2 = (run: () => void, options: { id: string }) => void

/** Runs `run` at once, under an owner of its own that lasts as long as the running one is shown. */
export function createScope(run: () => void): void {
  // An id of its own leaves the page's hydration ids as they are.
  if (isSolid2()) (createRoot as unknown as Root2)(run, { id: 'unhead' })
  // A component's own clean-ups run when a transition starts, and an effect's when it ends.
  else createRenderEffect(() => untrack(run))
}

/** Calls `apply(read())` and follows what `read` touched, by default once no boundary or transition holds it back. */
export function follow<Value>(read: () => Value, apply: (value: Value) => void, effect: typeof createRenderEffect = createEffect): void {
  // The array keeps Solid 2 from awaiting a value that is a promise.
  if (isSolid2()) return (effect as Effect2)<[Value]>(() => [read()], ([value]) => void apply(value))
  effect(() => {
    const value = read()
    untrack(() => apply(value))
  })
}

/** `follow` under `owner`, wherever it is called, until the returned function is. */
export function followUnder(owner: Owner | null, read: () => unknown, apply: (value: unknown) => void): () => void {
  return runWithOwner(owner, () => createRoot((dispose) => {
    follow(read, apply)
    return dispose
  }))!
}
