import { bindEntry, startedInDevelopment } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, HeadEntryOptions } from 'unhead/types'
import { onActivated, onDeactivated, onMounted, onScopeDispose } from 'vue'
import { type Caller, findCaller } from './caller'
import { handOver } from './handover'
import { findHead } from './install'
import { awaitsHydration, componentName, findOwner, hasSuspense, isAlive, isSuspended, missedHydration, selfAndAncestors } from './internals'
import { takePlace } from './place'
import { track } from './track'

function push(head: AnyHead, caller: Caller, input: unknown, options?: HeadEntryOptions): ActiveHeadEntry<unknown> {
  const [effects, owner] = findOwner(caller)
  const hydrates = owner ? caller.hydrates : undefined
  const [place, freePlace] = owner && caller.isNew ? takePlace(head, owner, caller.hydrates) : []
  let isLeaving = false
  let stopTracking: (() => void) | undefined
  let cancelWait: (() => void) | void
  const name = startedInDevelopment && process.env.NODE_ENV !== 'production' ? componentName() : undefined
  // The server may have rendered a component that did not hydrate.
  const unknown = owner && !hydrates && missedHydration(owner) && { hydrating: undefined }
  const entry = bindEntry(head, input, { name, ...place, ...unknown, ...options }, {
    track: (read, apply) => stopTracking = isLeaving ? () => {} : track(read, apply),
    hydrating: hydrates,
    isHydrationPending: () => awaitsHydration(owner?.root.vnode),
  })

  function dispose(): void {
    freePlace?.()
    entry.dispose()
  }

  function enter(): void {
    if (selfAndAncestors(owner).some(step => step.isDeactivated)) return entry.hide()
    if (isLeaving) entry.hide()
    isLeaving = false
    entry.show()
  }

  function wait(enters: boolean, act: () => void): void {
    cancelWait?.()
    cancelWait = owner ? handOver(head, owner, enters, act) : act()
  }

  function leave(end: () => void): void {
    isLeaving = true
    stopTracking?.()
    wait(false, end)
  }

  // A component that has left by now still has to take the server's tags with it.
  if (head.ssr || hydrates) entry.show()
  // The server reads its entries after the components are done with, so nothing ends them there.
  if (head.ssr) return { patch: entry.patch, dispose }
  // The component was removed during an `await`, or before a lazy head's engine came.
  if (effects?.active === false) dispose()
  else {
    // A scope that stops inside a living component has no successor to wait for.
    effects?.run(() => onScopeDispose(() => isAlive(owner) ? dispose() : leave(dispose)))
    if (owner) {
      onActivated(() => effects?.active && owner.isMounted && !isSuspended(owner) && wait(true, enter), owner)
      onDeactivated(() => effects?.active && leave(entry.hide), owner)
    }
    if (owner && hasSuspense(owner) && !hydrates && !owner.isMounted) onMounted(enter, owner)
    else enter()
  }
  return { patch: entry.patch, dispose }
}

/** The head as the calling component or effect scope sees it: what is pushed lives and shows as long as the caller. */
export function scope(options?: HeadEntryOptions, caller: Caller = findCaller()): Pick<AnyHead, 'push' | 'use'> {
  const head = findHead(options?.head)
  return { use: head.use, push: (input, entryOptions) => push(head, caller, input, entryOptions) }
}
