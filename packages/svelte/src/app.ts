import type { AnyHead } from 'unhead/types'
import { hasKitMounted, isHydrating, isServerRendered } from './internals'

/** The heads whose app has hydrated a component. */
const hydrated = /* @__PURE__ */ new WeakSet<AnyHead>()
const mounted = /* @__PURE__ */ new WeakSet<AnyHead>()

/** Whether the running component is part of what the server rendered. */
export function isServed(head: AnyHead): boolean {
  // Until the app has mounted, so is what follows an `await`, or is rendered again after a mismatch.
  return isHydrating() ? !!hydrated.add(head) : hydrated.has(head) && !mounted.has(head)
}

/** Notes that a component has mounted, and so its app has. The first time, `begin` is told whether the app hydrates. */
export function noteMount(head: AnyHead, begin: (head: AnyHead, hydrating: boolean | undefined) => void): void {
  const { document } = head.resolvedOptions
  if (!document || mounted.has(head)) return
  mounted.add(head)
  begin(head, hydrated.has(head) || (isServerRendered(document) && (hasKitMounted(document) || undefined)))
}
