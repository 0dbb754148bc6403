import type { AnyHead } from 'unhead/types'

/** How a component finds the head of its request. `withHead` fills it in, so that the browser gets no server code. */
export const request: { findHead?: () => AnyHead | undefined } = {}
