import { apps, beginApp } from 'unhead/adapter'
import type { AnyHead } from 'unhead/types'
import { hasKitMounted, isHydrating, isServerRendered } from './internals'

/** The heads whose app has hydrated a component. */
const hydrated = /* @__PURE__ */ new WeakSet<AnyHead>()

/** Whether the running component is part of what the server rendered. */
export function isServed(head: AnyHead): boolean {
  if (!isHydrating()) {
    // Until the app has mounted, so is what follows an `await`, or is rendered again after a mismatch.
    return hydrated.has(head) && !apps.get(head)?.hasBegun
  }
  hydrated.add(head)
  return true
}

/** Tells the head that a component has mounted, and so its app has. */
export function noteMount(head: AnyHead): void {
  const { document } = head.resolvedOptions
  if (!document || apps.get(head)?.hasBegun) return
  beginApp(head, hydrated.has(head) || (isServerRendered(document) && (hasKitMounted(document) || undefined)))
}
