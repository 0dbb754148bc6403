import type { AnyHead } from 'unhead/types'
import { queuePostFlushCb } from 'vue'
import { hasSuspense, type Instance, rootNodeOf, selfAndAncestors } from './internals'

/**
 * Calls `act` when a component has really entered or left, so that one page's tags go straight over to the next one's.
 * Under an out-in transition Vue's hooks come too early, and only the elements tell. Returns the function that cancels.
 */
export function handOver(head: AnyHead, instance: Instance, enters: boolean, act: () => void): (() => void) | void {
  const finish = (): void => {
    // `Suspense` unmounts one branch at once, but reports the other as mounted only in the next flush.
    queuePostFlushCb(head.hold())
    act()
  }
  const root = selfAndAncestors(instance).some(step => step.props.mode === 'out-in') && rootNodeOf(instance)
  const view = (instance.vnode.el as Node | null)?.ownerDocument?.defaultView
  if (!root || !view) return hasSuspense(instance) ? finish() : act()

  let isWaiting = true
  const cancel = (): void => {
    isWaiting = false
    observer.disconnect()
  }
  // What a deactivated page has teleported stays in the document, so the page's own element counts too.
  const isGone = (step: Instance): boolean => (step === instance || step.isDeactivated) && !root.contains(step.vnode.el as Node | null)
  const check = (): void => {
    if (!isWaiting || selfAndAncestors(instance).some(isGone) === enters) return
    cancel()
    finish()
  }
  const observer = new view.MutationObserver(check)
  observer.observe(root, { childList: true, subtree: true })
  queuePostFlushCb(check)
  return cancel
}
