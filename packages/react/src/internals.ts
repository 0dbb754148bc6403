// React has no public way to tell where a component stands, whether a boundary has yet to hydrate, or whether it is
// rendering. This file alone reads its internals, and never writes to them. Without them, entries keep the order in
// which they rendered, and every call is taken for a hook.
import * as React from 'react'
import { type Place, warnOfInternals } from 'unhead/adapter'
import type { AnyHead } from 'unhead/types'
import type { Provided } from './context'

interface Fiber {
  tag: number
  index: number
  return: Fiber | null
  child: Fiber | null
  sibling: Fiber | null
  alternate: Fiber | null
  stateNode: Partial<Root> | null
  memoizedState: State | null
}

interface Root {
  current: Fiber
  containerInfo: Element
}

/** A function component's first hook, or the state of a boundary that does not show its content. */
interface State {
  next?: State | null
  memoizedState?: unknown
  dehydrated?: unknown
}

/** What the tree needs to know about one call of a composable, which keeps it in a `useMemo`. */
export interface Ranked {
  head: AnyHead
  place: Place
  /** Whether `place` is final. */
  isPlaced?: boolean
  /** Whether its boundary was served as HTML. If that did not hydrate, the server may still have rendered the call. */
  wasServed?: boolean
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

/** Every call of a composable, to tell them from the values of other hooks. */
export const calls: WeakSet<object> = /* @__PURE__ */ new WeakSet()

/** Whether hooks may be called. Between components there is no dispatcher, or one whose hooks are all one that throws. */
export function isRendering(): boolean {
  const internals = (React as Internals).__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE
  return !internals || internals.H?.useId !== internals.H?.useRef
}

/** Warns if React's dispatcher is not found, or a committed call was not found in its provider's tree. */
export function checkInternals(wasFound: boolean | undefined): void {
  if (!wasFound || !(React as Internals).__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE) warnOfInternals('React')
}

/** The name of the component that is rendering, which React's development build tells. */
export function componentName(): string | undefined {
  const type = (React as Internals).__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?.A?.getOwner?.()?.type
  return type?.displayName ?? type?.name
}

function rootOf(instance: object | undefined): Partial<Root> | null | undefined {
  let fiber = (instance as { _reactInternals?: Fiber } | undefined)?._reactInternals
  while (fiber?.return) fiber = fiber.return
  return fiber?.stateNode
}

/** The fiber that React keeps on a node, under a key with a random end. */
function fiberOf(node: Node | null, prefix: string): Fiber | undefined {
  const key = node && Object.keys(node).find(name => name.startsWith(prefix))
  return key ? Reflect.get(node, key) : undefined
}

/** What the root of a class component renders into. */
export function containerOf(instance: object): Element | undefined {
  return rootOf(instance)?.containerInfo
}

/** The container of a root that has been created and has yet to commit. */
export function findMountingContainer(document: Document): Element | undefined {
  return [document, ...document.querySelectorAll('*')]
    .map(node => fiberOf(node, '__reactContainer$')?.stateNode)
    .find(root => root?.current && !root.current.child)?.containerInfo
}

/**
 * Where React renders the whole document, it clears `<html>`, `<head>` and `<body>` when it mounts them anew, as for an
 * error boundary. No entry need change then, so this asks for the pass that repairs them. Returns the function that stops.
 */
export function watchDocument({ head, instance }: Provided): (() => void) | undefined {
  const document = head.resolvedOptions.document
  if (!document || !rootOf(instance)?.containerInfo?.contains?.(document.head)) return
  const findFibers = (): unknown[] => [document.documentElement, document.head, document.body].map(node => fiberOf(node, '__reactFiber$'))
  let fibers = findFibers()
  const observer = new MutationObserver(() => {
    const before = fibers
    fibers = findFibers()
    if (fibers.some((fiber, index) => fiber !== before[index])) head.changed()
  })
  for (const node of [document.documentElement, document.head, document.body]) observer.observe(node, { attributes: true, childList: true })
  return () => observer.disconnect()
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
  return search(rootOf(provided.instance)?.current)
}

/**
 * Settles the places of all new calls. One that a boundary has just revealed or hydrated was rendered late, but is
 * not mounted late: it joins the strongest call before it in the tree, and so stays below those that follow.
 */
export function placeCalls(provided: Provided): void {
  const path: number[] = []
  let strongest = provided.floor
  const visit = (fiber: Fiber | null | undefined, late?: State | null): void => {
    for (; fiber; fiber = fiber.sibling) {
      path.push(fiber.index)
      for (let hook = fiber.tag === CLASS ? null : fiber.memoizedState; hook; hook = hook.next ?? null) {
        const call = Array.isArray(hook.memoizedState) && hook.memoizedState[0] as Ranked
        if (!call || !calls.has(call) || call.head !== provided.head) continue
        // The -1 puts a component's own calls before its children, and the old rank keeps them in order.
        if (late && !call.isPlaced) call.place = { rank: strongest, path: [...path, -1, call.place.rank] }
        call.wasServed ??= !!late?.dehydrated
        call.isPlaced = true
        strongest = Math.max(strongest, call.place.rank)
      }
      visit(fiber.child, late ?? waitingState(fiber.alternate))
      path.pop()
    }
  }
  visit(rootOf(provided.instance)?.current)
}
