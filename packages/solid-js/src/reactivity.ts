import { createEffect, type createRenderEffect, createRoot, type Owner, runWithOwner, untrack } from 'solid-js'
import { isSolid2 } from './context'

/** Solid 2's signature, since we compile against Solid 1's. */
type Effect2 = <Value>(compute: () => Value, apply: (value: Value) => void) => void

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
