// The internals that have to be read at the moment of a call. They are apart from the rest for a lazy head's first load.
import { createUniqueId, getOwner, type Owner, runWithOwner, sharedConfig } from 'solid-js'
import { isSolid2 } from '../context'

/** A node of Solid 2's owner tree. In a browser's production build only `id` and `_parent` keep their names. */
export interface Owner2 {
  id?: string
  _parent: Owner2 | null
  _nextSibling?: Owner2 | null
  _transparent?: boolean
  _disposed?: boolean
}

/** The fields of `sharedConfig` that Solid 1's types leave out, or that only Solid 2 has. */
export interface Config {
  context?: { id: string, async?: boolean, noHydrate?: boolean }
  count?: number
  done?: boolean
  registry?: unknown
  hydrating?: boolean
  isHydrationInProgress?: () => boolean
}

/** Solid's state of rendering and hydration. */
export const config: Config = sharedConfig

/** Whether the owner is an effect of Solid 1. */
export function isEffect(owner: Owner): boolean {
  return 'user' in owner
}

/** A stand-in for an owner and its ancestors that keeps writes to itself. */
function shadow(owner: Owner2 | null): Owner | null {
  return owner && Object.create(owner, { _parent: { get: () => shadow(owner._parent) } })
}

/**
 * The hydration id that the next component would get, on the server and while hydrating. It is not used up, or a call
 * that only one side makes would shift the ids of the whole page.
 */
export function peekId(isServer: boolean): string | undefined {
  const owner = getOwner()
  if (!owner) return
  if (!isSolid2()) return config.context && sharedConfig.getContextId()
  if ((isServer || config.hydrating) && (owner as unknown as Owner2).id !== undefined)
    return runWithOwner(shadow(owner as unknown as Owner2), createUniqueId)
}

/** Whether the document holds the hydration keys of Solid's server. */
export function isServerRendered(document: Document | undefined): boolean {
  return !!document?.querySelector('[data-hk],[_hk]')
}

/** Whether `hydrate` has been called on this page. */
export function hasHydrationBegun(): boolean {
  return !!(config.registry ?? config.done)
}

/** An owner's fields, whatever their names. */
export type Fields = Record<PropertyKey, unknown>

/** The owner of an owner. */
export const parentOf = (node: object): Fields | null => ((node as Fields).owner ?? (node as Fields)._parent) as Fields | null

/** The values of the contexts that an object holds, if it is such a holder. */
function provided(holder: unknown): (Fields | undefined)[] {
  return Object.getOwnPropertySymbols(holder ?? {}).map(key => (holder as Record<symbol, Fields>)[key])
}

/** Whether the running component is content that a boundary of an earlier update has been waiting for. */
export function isAwaited(): boolean {
  if (!isSolid2()) {
    // An owner has no `updatedAt` until its first run is over.
    for (let node: (Owner & { updatedAt?: number }) | null = getOwner(); node; node = node.owner)
      if (node.updatedAt && provided(node.context).some(value => value?.inFallback && value.resolved === false)) return true
    return false
  }
  let boundary = Object.values(getOwner()!).flatMap(provided).find(value => value?._parent !== undefined)
  for (; boundary; boundary = parentOf(boundary) ?? undefined) {
    const [hasShownContent, , showsFallback] = Object.values(boundary).filter(value => typeof value === 'boolean')
    if (!hasShownContent && showsFallback) return true
  }
  return false
}
