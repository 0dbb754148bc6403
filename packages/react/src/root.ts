// The part of internals.ts that is in the first load of a lazy head.

/** A node of React's tree. */
export interface Fiber {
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
  pendingLanes: number
}

/** A function component's first hook, or the state of a boundary that does not show its content. */
export interface State {
  next?: State | null
  memoizedState?: unknown
  dehydrated?: unknown
}

/** The root that a class component is in. */
export function rootOf(instance: object | undefined): Partial<Root> | null | undefined {
  let fiber = (instance as { _reactInternals?: Fiber } | undefined)?._reactInternals
  while (fiber?.return) fiber = fiber.return
  return fiber?.stateNode
}
