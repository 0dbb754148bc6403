import { type Component, type Context, createContext } from 'react'
import type { Place } from 'unhead/adapter'
import type { AnyHead, HeadEntryOptions } from 'unhead/types'

/** What a provider hands down. */
export interface Provided {
  head: AnyHead
  /** A rank above the entries that the head had before the app. */
  floor: number
  /** On the server, the place that a nested provider keeps for all that is inside it. */
  anchor?: Place
  /** On the server, the place of each call by its `useId`, for when a suspended component renders again. */
  places: Map<string, Place>
  /** In the browser, a component through which the tree can be reached. */
  instance?: Component
  /** What the root's container held when the provider first rendered: its first element, or else its text. */
  content?: Element | string | null
}

/** Carries the nearest provider's head. */
export const HeadContext: Context<Provided | undefined> = /* @__PURE__ */ createContext<Provided | undefined>(undefined)

/** The head of a call's options, or else the provider's. */
export function findHead(provided: Provided | undefined, options?: HeadEntryOptions): AnyHead {
  const head = options?.head ?? provided?.head
  if (!head) throw new Error('[unhead] No head. Use <UnheadProvider>, or pass { head }.')
  return head
}
