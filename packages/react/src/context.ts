import { type Component, type Context, createContext } from 'react'
import type { Place } from 'unhead/adapter'
import type { AnyHead } from 'unhead/types'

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
  /** `false` if the root's container was empty when the provider first rendered. */
  afresh?: false
}

/** Carries the nearest provider's head. */
export const HeadContext: Context<Provided | undefined> = /* @__PURE__ */ createContext<Provided | undefined>(undefined)
