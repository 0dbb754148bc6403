import { createComponent, type JSX } from 'solid-js'
import type { AnyHead, Unhead } from 'unhead/types'
import { UnheadContext } from '../context'
import { request } from './request'

/** The props of `HeadProvider`. */
export interface HeadProviderProps {
  /** Makes the browser's head. It is called once, and never on the server. */
  create: () => AnyHead
  children?: JSX.Element
}

/** Kept, since a hot update renders the app again. */
let browserHead: AnyHead | undefined

/**
 * Gives a SolidStart app its head: on the server that of the request, and in the browser the one that `create` makes.
 * @example
 * <HeadProvider create={createStreamableHead}><Router>…</Router></HeadProvider>
 */
export function HeadProvider(props: HeadProviderProps): JSX.Element {
  if (typeof props.create !== 'function') throw new TypeError('[unhead] HeadProvider needs a function that makes the head, as in create={createStreamableHead}.')
  const head = request.findHead?.() ?? (globalThis.document && (browserHead ??= props.create()))
  if (!head) throw new Error('[unhead] This request has no head. In entry-server, export withHead(createHandler(…)), with withHead from "@unhead/solid-js/start/server".')
  return createComponent(UnheadContext.Provider, {
    value: head as Unhead,
    get children() {
      return props.children
    },
  })
}
