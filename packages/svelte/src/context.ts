import { getAllContexts } from 'svelte'
import type { Unhead } from 'unhead/types'

/** Everything that a component's context holds. */
export type Contexts = Map<unknown, unknown>

/**
 * The key under which components find their head.
 * @example
 * mount(App, { target, context: new Map([[UnheadContextKey, createHead()]]) })
 */
export const UnheadContextKey: unique symbol = /* @__PURE__ */ Symbol.for('unhead')

/** The context of the running component, if there is one. Svelte has no way to ask that does not throw. */
export function findContexts(): Contexts | undefined {
  try {
    return getAllContexts()
  }
  catch {
    return undefined
  }
}

/** The head of the running component. Keep it for the `head` option of a call that comes later. */
export function useUnhead(): Unhead {
  const head = findContexts()?.get(UnheadContextKey) as Unhead | undefined
  if (!head) throw new Error('[unhead] Found no head. Call setContext(UnheadContextKey, head) in a parent component, or pass { head }.')
  return head
}
