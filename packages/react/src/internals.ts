// React has no public way to tell where a component stands, whether a boundary has yet to hydrate, or whether it is
// rendering. Only this file and root.ts read its internals, and never write to them. Without them, entries keep the
// order in which they rendered, and every call is taken for a hook.
import * as React from 'react'
import { type Place, warnOfInternals } from 'unhead/adapter'
import type { AnyHead } from 'unhead/types'
import { HeadContext, type Provided } from './context'
import { type Fiber, rootOf, type State } from './root'

/** What the tree needs to know about one call of a composable, which keeps it in a `useMemo` on `[head, HeadContext]`. */
export interface Ranked {
  head: AnyHead
  place: Place
  /** Whether `place` is final. */
  isPlaced?: boolean
  /** Whether its boundary was served as HTML. If that did not hydrate, the server may still have rendered the call. */
  wasServed?: boolean
  /** A lazy hook's call may be placed many commits later. This says whether it hydrated. */
  fromServer?: boolean
  /** For the same reason: the kinds of work that its root had to do when it first rendered. */
  lanes?: number
}

type Dispatcher = { useId: unknown, useRef: unknown } | null
type Owner = { type?: { displayName?: string, name?: string }, pendingProps?: { unheadSource?: string } } | null

/** The state of the running render, as React 19 and React 18 export it. */
interface Internals {
  H?: Dispatcher
  A?: { getOwner?: () => Owner } | null
  ReactCurrentDispatcher?: { current: Dispatcher }
  ReactCurrentOwner?: { current: Owner }
}

const CLASS = 1
const SUSPENSE = 13
const ACTIVITY = 31
/** The lanes in which React tries a suspended boundary again. */
const RETRY_LANES = 0x3C00000

/** Looked up by a name in a string, since a bundler fails the build for an export that the installed version lacks. */
function findInternals(): Internals | undefined {
  return Reflect.get(React, '__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE') ?? Reflect.get(React, '__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED')
}

/** Whether hooks may be called. Between components there is no dispatcher, or one whose hooks are all one that throws. */
export function isRendering(): boolean {
  const internals = findInternals()
  const dispatcher = internals?.H ?? internals?.ReactCurrentDispatcher?.current
  return !internals || dispatcher?.useId !== dispatcher?.useRef
}

/** Warns if React's dispatcher is not found, or a committed call was not found in its provider's tree. */
export function checkInternals(wasFound: boolean | undefined): void {
  if (!wasFound || !findInternals()) warnOfInternals('React')
}

/** The name of the component that is rendering, which React's development build tells. The build plugin gives a `<Head>` its file and line. */
export function componentName(): string | undefined {
  const internals = findInternals()
  const { pendingProps, type } = internals?.A?.getOwner?.() ?? internals?.ReactCurrentOwner?.current ?? {}
  return pendingProps?.unheadSource ?? type?.displayName ?? type?.name
}

/** The fiber that React keeps on a node, under a key with a random end. */
function fiberOf(node: Node | null, prefix: string): Fiber | undefined {
  const key = node && Object.keys(node).find(name => name.startsWith(prefix))
  return key ? Reflect.get(node, key) : undefined
}

/** The container of a root that has been created and has yet to commit. */
export function findMountingContainer(document: Document): Element | undefined {
  return [document, ...document.querySelectorAll('*')]
    .map(node => fiberOf(node, '__reactContainer$')?.stateNode)
    .find(root => root?.current && !root.current.child)?.containerInfo
}

/**
 * Where React renders the whole document, it clears `<html>`, `<head>` and `<body>` when it mounts them anew, as for an
 * error boundary. No entry need change then, so this asks for the pass that repairs them.
 * It stops when the provider is gone, or the returned function is called.
 */
export function watchDocument({ head, instance }: Provided): (() => void) | undefined {
  const document = head.resolvedOptions.document
  if (!document || !rootOf(instance)?.containerInfo?.contains?.(document.head)) return
  const findFibers = (): unknown[] => [document.documentElement, document.head, document.body].map(node => fiberOf(node, '__reactFiber$'))
  let fibers = findFibers()
  const observer = new MutationObserver(() => {
    if (!rootOf(instance)?.containerInfo) return observer.disconnect()
    const before = fibers
    fibers = findFibers()
    if (fibers.some((fiber, index) => fiber !== before[index])) head.changed()
  })
  for (const node of [document.documentElement, document.head, document.body]) observer.observe(node, { attributes: true, childList: true })
  return () => observer.disconnect()
}

const isBoundary = (fiber: Fiber | null): boolean => fiber?.tag === SUSPENSE || fiber?.tag === ACTIVITY

function waitingState(fiber: Fiber | null): State | null | undefined {
  return isBoundary(fiber) ? fiber!.memoizedState : undefined
}

/** Whether a boundary still shows server HTML that React has not taken over. */
export function isHydrating(provided: Provided): boolean {
  const search = (fiber?: Fiber | null): boolean => {
    for (; fiber; fiber = fiber.sibling) if (waitingState(fiber)?.dehydrated || search(fiber.child)) return true
    return false
  }
  return search(rootOf(provided.instance)?.current)
}

/** Visits the calls that a component has made on a head. */
function eachCall(fiber: Fiber, head: AnyHead, visit: (call: Ranked) => void): void {
  for (let hook = fiber.tag === CLASS ? null : fiber.memoizedState; hook; hook = hook.next ?? null) {
    const memo = hook.memoizedState
    if (Array.isArray(memo) && Array.isArray(memo[1]) && memo[1][1] === HeadContext && memo[0].head === head) visit(memo[0])
  }
}

/** Whether a call in a boundary came with the boundary's content. React works on the lowest lane first. */
const cameWithContent = ({ fromServer, lanes = 0 }: Ranked): boolean => fromServer || !!(lanes & -lanes & RETRY_LANES)

/** The rank that a call took when it rendered. */
const firstRank = ({ rank, path }: Place): number => path.at(-1) ?? rank

/**
 * Settles the places of all new calls. One that a boundary has revealed or hydrated was rendered late, but is not
 * mounted late: it joins the strongest call that was before it in the tree then, and so stays below those that follow.
 */
export function placeCalls({ head, floor, instance }: Provided): void {
  const path: number[] = []
  const before: Place[] = []
  function place(call: Ranked, inBoundary?: boolean, late?: State | null): void {
    if (!call.isPlaced && (late || (inBoundary && cameWithContent(call)))) {
      const own = call.place.rank
      const rank = before.reduce((strongest, other) => firstRank(other) < own ? Math.max(strongest, other.rank) : strongest, floor)
      // The -1 puts a component's own calls before its children, and the old rank keeps them in order.
      call.place = { rank, path: [...path, -1, own] }
    }
    call.wasServed ??= !!late?.dehydrated
    call.isPlaced = true
    before.push(call.place)
  }
  function visit(fiber: Fiber | null | undefined, inBoundary?: boolean, late?: State | null): void {
    for (; fiber; fiber = fiber.sibling) {
      path.push(fiber.index)
      eachCall(fiber, head, call => place(call, inBoundary, late))
      visit(fiber.child, inBoundary || isBoundary(fiber), late ?? waitingState(fiber.alternate))
      path.pop()
    }
  }
  visit(rootOf(instance)?.current)
}
