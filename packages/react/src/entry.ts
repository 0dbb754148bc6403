import { useEffect, useId, useInsertionEffect, useLayoutEffect, useMemo } from 'react'
import { bindEntry, type BoundEntry, isEqual } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, HeadEntryOptions } from 'unhead/types'
import type { Provided } from './context'
import { useIsFromServer } from './from-server'
import { nextPlace } from './provider'
import { isHydrating, type Seat, seatAll, seats } from './tree'

/** One call of a composable, over all the renders of its component. Making one leaves nothing in the head. */
interface Slot extends Seat {
  handle: ActiveHeadEntry<unknown>
  /** Shows the entry, with what the latest render said. */
  commit: (input: unknown, options?: HeadEntryOptions) => void
  show: () => void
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

function createSlot(head: AnyHead, provided: Provided | undefined, input: unknown, fromServer: boolean): Slot {
  let rendered = input
  let settings: HeadEntryOptions | undefined
  let onRendered: HeadEntryOptions['onRendered']
  let entry: BoundEntry | undefined
  let isDisposed = false
  const notify: typeof onRendered = context => onRendered?.(context)
  const slot: Slot = {
    head,
    place: nextPlace(head, provided?.anchor),
    show: () => entry?.show(),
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
      if (isDisposed) return
      if (provided && !head.ssr && !slot.isSeated) seatAll(provided)
      slot.isSeated = true
      if (!isSame(next, rendered)) slot.handle.patch(rendered = next)
      // An equal input does not undo a `patch()`, but its getters may give something new.
      else entry?.refresh()
      onRendered = options?.onRendered
      const wanted = { ...options, head: undefined, onRendered: onRendered && notify }
      if (!isEqual(wanted, settings)) {
        const isHydrationPending = fromServer && provided && !entry && !head.ssr ? () => isHydrating(provided) : undefined
        entry?.dispose()
        settings = wanted
        entry = bindEntry(head, input, { ...slot.place, ...settings }, { isHydrationPending })
      }
      slot.show()
    },
  }
  seats.add(slot)
  return slot
}

/** Keeps an entry in the head while the calling component is shown. */
export function useEntry(head: AnyHead, provided: Provided | undefined, input: unknown, options?: HeadEntryOptions): ActiveHeadEntry<unknown> {
  const fromServer = useIsFromServer()
  const id = useId()
  const slot = useMemo(() => createSlot(head, provided, input, fromServer), [head])
  if (head.ssr && fromServer) {
    provided?.places.set(id, slot.place = provided.places.get(id) ?? slot.place)
    slot.commit(input, options)
  }

  useLayoutEffect(() => slot.commit(input, options))
  // Suspense also cleans up layout effects, and a page behind a fallback should keep its head. So removal is left to
  // an insertion effect, which ends in the commit that unmounts, and to a passive one, which ends in a hidden Activity.
  useInsertionEffect(() => slot.hide, [slot])
  useEffect(() => {
    slot.show()
    return slot.hide
  }, [slot])
  return slot.handle
}
