import { createRoot, getOwner, onCleanup } from 'solid-js'
import { bindEntry } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, HeadEntryOptions } from 'unhead/types'
import { isHydrationPending, isNotReady, peekId } from './internals'
import { createScope, followUnder } from './reactivity'

/** An entry that follows its input while the running owner is shown, or without an owner until it is disposed. */
export function bindInBrowser(head: AnyHead, input: unknown, options: HeadEntryOptions): ActiveHeadEntry<unknown> {
  let owner: ReturnType<typeof getOwner>
  let disposeRoot: (() => void) | undefined
  const entry = bindEntry(head, input, options, {
    track: (read, apply) => followUnder(owner, read, apply),
    isSuspension: isNotReady,
    isHydrationPending: peekId(false) ? isHydrationPending : undefined,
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
