import type { AnyHead } from 'unhead/types'
import { queuePostFlushCb } from 'vue'
import { type Instance, lineOf, rootNodeOf } from './instance'

/**
 * Calls `end` when the successor of a leaving component can take over, so that no fallback shows between the two.
 * An out-in transition mounts the successor only once the old elements are gone.
 */
export function afterLeaving(head: AnyHead, instance: Instance, isLeaving: () => boolean, end: () => void): void {
  const finish = (): void => {
    // `Suspense` unmounts one branch at once, but reports the other as mounted only in the next flush.
    queuePostFlushCb(head.hold())
    end()
  }
  const root = lineOf(instance).some(step => step.props.mode === 'out-in') && rootNodeOf(instance)
  const node = instance.vnode.el as Node | null
  const view = node?.ownerDocument?.defaultView
  if (!root || !view) return instance.suspense ? finish() : end()

  const check = (): void => {
    if (isLeaving() && root.contains(node)) return
    observer.disconnect()
    if (isLeaving()) finish()
  }
  const observer = new view.MutationObserver(check)
  observer.observe(root, { childList: true, subtree: true })
  queuePostFlushCb(check)
}
