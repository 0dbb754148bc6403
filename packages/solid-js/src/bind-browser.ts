import { createRoot, getOwner, onCleanup, untrack } from 'solid-js'
import { apps, beginApp, bindEntry, peekInput } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, HeadEntryOptions } from 'unhead/types'
import { hasHydrationBegun, isHydrationPending, isNotReady, isServerRendered, peekId } from './internals'
import { createScope, followUnder } from './reactivity'

/** An entry that follows its input while the running owner is shown, or without an owner until it is disposed. */
export function bindInBrowser(head: AnyHead, input: unknown, options: HeadEntryOptions): ActiveHeadEntry<unknown> {
  let owner: ReturnType<typeof getOwner>
  let disposeRoot: (() => void) | undefined
  const hydrating = getOwner() ? !!peekId(false) : undefined
  if (getOwner() && !apps.get(head)?.hasBegun)
    beginApp(head, hydrating || (isServerRendered(head.resolvedOptions.document) && (hasHydrationBegun() || undefined)), isHydrationPending)
  const entry = bindEntry(head, input, options, {
    track: (read, apply) => followUnder(owner, read, apply),
    isSuspension: isNotReady,
    hydrating,
    served: hydrating ? untrack(() => peekInput(head, input)) : undefined,
    isHydrationPending,
  })
  const start = (dispose?: () => void): void => {
    owner = getOwner()
    disposeRoot = dispose
    onCleanup(entry.dispose)
  }
  if (getOwner()) createScope(() => start())
  else createRoot(start)
  entry.show()
  return { patch: entry.patch, dispose: disposeRoot ?? entry.dispose }
}
