// React has no public way to tell where a component stands, whether a boundary has yet to hydrate, or whether it is
// rendering. This file alone reads its internals, and never writes to them. Without them, entries keep the order in
// which they rendered, and every call is taken for a hook.
import * as React from 'react'
import type { Place } from 'unhead/adapter'
import type { AnyHead } from 'unhead/types'
import type { Provided } from './context'

interface Fiber {
  tag: number
  index: number
  return: Fiber | null
  child: Fiber | null
  sibling: Fiber | null
  alternate: Fiber | null
  stateNode: { current?: Fiber } | null
  memoizedState: State | null
}

/** A function component's first hook, or the state of a boundary that does not show its content. */
interface State {
  next?: State | null
  memoizedState?: unknown
  dehydrated?: unknown
}

/** What the tree needs to know about one call of a composable, which keeps it in a `useMemo`. */
export interface Seat {
  head: AnyHead
  place: Place
  /** Whether `place` is final. */
  isSeated?: boolean
}

interface Internals {
  __CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?: {
    H: { useId: unknown, useRef: unknown } | null
    A: { getOwner?: () => { type?: { displayName?: string, name?: string } } | null } | null
  }
}

const CLASS = 1
const SUSPENSE = 13
const ACTIVITY = 31

/** Every seat, to tell them from the values of other hooks. */
export const seats: WeakSet<object> = /* @__PURE__ */ new WeakSet()

/** Whether hooks may be called. Between components there is no dispatcher, or one whose hooks are all one that throws. */
export function isRendering(): boolean {
  const internals = (React as Internals).__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE
  return !internals || internals.H?.useId !== internals.H?.useRef
}

/** The name of the component that is rendering, which React's development build tells. */
export function componentName(): string | undefined {
  const type = (React as Internals).__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?.A?.getOwner?.()?.type
  return type?.displayName ?? type?.name
}

function rootOf({ probe }: Provided): Fiber | undefined {
  let fiber = (probe as { _reactInternals?: Fiber } | undefined)?._reactInternals
  while (fiber?.return) fiber = fiber.return
  return fiber?.stateNode?.current
}

function waitingState(fiber: Fiber | null): State | null | undefined {
  return fiber?.tag === SUSPENSE || fiber?.tag === ACTIVITY ? fiber.memoizedState : undefined
}

/** Whether a boundary still shows server HTML that React has not taken over. */
export function isHydrating(provided: Provided): boolean {
  const search = (fiber?: Fiber | null): boolean => {
    for (; fiber; fiber = fiber.sibling) if (waitingState(fiber)?.dehydrated || search(fiber.child)) return true
    return false
  }
  return search(rootOf(provided))
}

/**
 * Settles the places of all new seats. One that a boundary has just revealed or hydrated was rendered late, but is
 * not mounted late: it joins the strongest seat before it in the tree, and so stays below those that follow.
 */
export function seatAll(provided: Provided): void {
  const path: number[] = []
  let strongest = provided.floor
  const visit = (fiber: Fiber | null | undefined, isLate?: unknown): void => {
    for (; fiber; fiber = fiber.sibling) {
      path.push(fiber.index)
      for (let hook = fiber.tag === CLASS ? null : fiber.memoizedState; hook; hook = hook.next ?? null) {
        const seat = Array.isArray(hook.memoizedState) && hook.memoizedState[0] as Seat
        if (!seat || !seats.has(seat) || seat.head !== provided.head) continue
        // The -1 puts a component's own calls before its children, and the old rank keeps them in order.
        if (isLate && !seat.isSeated) seat.place = { rank: strongest, path: [...path, -1, seat.place.rank] }
        seat.isSeated = true
        strongest = Math.max(strongest, seat.place.rank)
      }
      visit(fiber.child, isLate || waitingState(fiber.alternate))
      path.pop()
    }
  }
  visit(rootOf(provided))
}
