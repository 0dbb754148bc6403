import { type Context, createContext, getOwner, useContext } from 'solid-js'
import type { Unhead } from 'unhead/types'

/**
 * Hands a head to the components below it.
 * @example
 * <UnheadContext.Provider value={head}><App /></UnheadContext.Provider> // Solid 1
 * <UnheadContext value={head}><App /></UnheadContext> // Solid 2
 */
export const UnheadContext: Context<Unhead | null> = /* @__PURE__ */ createContext<Unhead | null>(null)

/** Whether the installed Solid is version 2, where a context is its own provider. */
export function isSolid2(): boolean {
  return typeof UnheadContext === 'function'
}

/** The head of the nearest `UnheadContext`. */
export function useUnhead(): Unhead {
  // Without an owner, Solid 2 would throw an error of its own.
  const head = getOwner() && useContext(UnheadContext)
  if (head) return head
  throw new Error(`[unhead] No head was found. Wrap the app in <UnheadContext${isSolid2() ? '' : '.Provider'} value={head}>, or pass { head } outside a component.`)
}
