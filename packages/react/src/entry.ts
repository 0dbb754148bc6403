import { useEffect, useId, useImperativeHandle, useInsertionEffect, useMemo, useRef } from 'react'
import { bindEntry, type BoundEntry, isEqual, peekInput } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, HeadEntryOptions } from 'unhead/types'
import { HeadContext, type Provided } from './context'
import { useIsFromServer } from './from-server'
import { checkInternals, isHydrating, placeCalls, type Ranked } from './internals'
import { nextPlace } from './provider'

/** One call of a composable, over all the renders of its component. Making one leaves nothing in the head. */
export interface Call extends Ranked {
  handle: ActiveHeadEntry<unknown>
  /** Shows the entry, with what the latest render said. */
  commit: (input: unknown, options?: HeadEntryOptions) => void
  /** The passive effect: shows the entry, and returns the function that hides it. */
  activate: () => () => void
  hide: () => void
}

/** Input that cannot be compared (it is cyclic, or a getter throws) goes on to the core, which reports it. */
function isSame(a: unknown, b: unknown): boolean {
  try {
    return isEqual(a, b)
  }
  catch {
    return false
  }
}

/** Makes a call of `ranked`, in place. `first` is what the input said when its component rendered. */
export function createCall(ranked: Ranked, provided: Provided | undefined, input: unknown, fromServer: boolean, first: unknown = input): Call {
  const { head } = ranked
  // The effects of children run first, and may change what a getter reads.
  const served = fromServer && !head.ssr ? peekInput(head, first) : undefined
  let rendered = input
  let settings: HeadEntryOptions | undefined
  let onRendered: HeadEntryOptions['onRendered']
  let entry: BoundEntry | undefined
  let isDisposed = false
  let isActive = false
  const notify: typeof onRendered = context => onRendered?.(context)
  const call: Call = Object.assign(ranked, {
    activate() {
      isActive = true
      entry?.show()
      return () => {
        isActive = false
        // Strict Mode ends and repeats the effect at once, which must not end the entry's hydration.
        queueMicrotask(() => isActive || call.hide())
      }
    },
    hide: () => entry?.hide(),
    handle: {
      patch(next) {
        input = next
        entry?.patch(next)
      },
      dispose() {
        isDisposed = true
        entry?.dispose()
      },
    },
    commit(next, options) {
      if (isDisposed && (entry || !served)) return
      if (provided && !head.ssr && !call.isPlaced) {
        placeCalls(provided)
        if (process.env.NODE_ENV !== 'production') checkInternals(call.isPlaced)
      }
      call.isPlaced = true
      if (!isSame(next, rendered)) call.handle.patch(rendered = next)
      // An equal input does not undo a `patch()`, but its getters may give something new.
      else entry?.refresh()
      onRendered = options?.onRendered
      const wanted = { ...options, head: undefined, onRendered: onRendered && notify }
      if (!isEqual(wanted, settings)) {
        const hydrating = fromServer && !entry
        const unknown = call.wasServed && !fromServer && { hydrating: undefined }
        const isHydrationPending = provided && (() => isHydrating(provided))
        entry?.dispose()
        settings = wanted
        entry = bindEntry(head, rendered, { ...call.place, ...unknown, ...settings }, { hydrating, served, isHydrationPending })
        if (input !== rendered) entry.patch(input)
      }
      // The server's tags go with an entry that a child's effect has disposed.
      if (isDisposed) entry?.dispose()
      else entry?.show()
    },
  } satisfies Omit<Call, keyof Ranked>)
  return call
}

/** Keeps an entry in the head while the calling component is shown. */
export function useEntry(head: AnyHead, provided: Provided | undefined, input: unknown, options?: HeadEntryOptions): ActiveHeadEntry<unknown> {
  const fromServer = useIsFromServer()
  const id = useId()
  // Fast Refresh drops memos and keeps refs. A new call would rank above the component's children.
  const committed = useRef<Call>(undefined)
  // `placeCalls` knows a call by its second dependency.
  const call = useMemo(() => committed.current?.head === head ? committed.current : createCall({ head, place: nextPlace(head, provided?.anchor) }, provided, input, fromServer), [head, HeadContext])
  if (head.ssr && fromServer) {
    provided?.places.set(id, call.place = provided.places.get(id) ?? call.place)
    call.commit(input, options)
  }

  // A layout effect, in the one form that React 18's server does not warn of.
  useImperativeHandle(() => {}, () => call.commit(input, options))
  // Suspense also cleans up layout effects, and a page behind a fallback should keep its head. So removal is left to
  // an insertion effect, which ends in the commit that unmounts, and to a passive one, which ends in a hidden Activity.
  useInsertionEffect(() => (committed.current = call).hide, [call])
  useEffect(call.activate, [call])
  return call.handle
}
