import { setContext } from 'svelte'
import type { AnyHead } from 'unhead/types'
import { UnheadContextKey } from '../context'
import { request } from './request'

/** Kept, since a hot update runs the root layout again. */
let browserHead: AnyHead | undefined

/**
 * Gives a SvelteKit app its head: on the server that of the request, and in the browser the one that `create` makes.
 * Call it first in the root layout.
 * @example
 * provideHead(createStreamableHead)
 */
export function provideHead(create: () => AnyHead): void {
  if (typeof create !== 'function') throw new TypeError('[unhead] provideHead takes a function that makes the head, as in provideHead(createStreamableHead).')
  const head = request.findHead?.() ?? (globalThis.document && (browserHead ??= create()))
  if (!head) throw new Error('[unhead] This request has no head. Add "export const handle = createHandle()" from "@unhead/svelte/kit/server" to src/hooks.server.js.')
  setContext(UnheadContextKey, head)
}
