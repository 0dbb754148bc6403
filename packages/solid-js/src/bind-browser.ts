import { onCleanup, runWithOwner, untrack } from 'solid-js'
import { beginApp, bindEntry, type BoundEntry, peekInput } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, HeadEntryOptions } from 'unhead/types'
import { type Caller, noteApp } from './caller'
import { isHydrationPending, isNotReady } from './internals'
import { followUnder } from './reactivity'

/** Tells the head that its app has begun to mount. */
export function begin(head: AnyHead, hydrating: boolean | undefined): void {
  beginApp(head, hydrating, isHydrationPending)
}

/** A hidden entry that follows its input under the caller's owner. */
export function bindToCaller(head: AnyHead, input: unknown, options: HeadEntryOptions, { id, owner }: Caller): BoundEntry {
  return bindEntry(head, input, options, {
    track: (read, apply) => followUnder(owner ?? null, read, apply),
    isSuspension: isNotReady,
    hydrating: owner && !!id,
    served: id ? untrack(() => peekInput(head, input)) : undefined,
    isHydrationPending,
  })
}

/** An entry that follows its input while the running owner is shown, or without an owner until it is disposed. */
export function bindInBrowser(head: AnyHead, input: unknown, options: HeadEntryOptions, caller: Caller): ActiveHeadEntry<unknown> {
  noteApp(head, hydrating => begin(head, hydrating))
  const { show, patch, dispose } = bindToCaller(head, input, options, caller)
  if (caller.owner) runWithOwner(caller.owner, () => onCleanup(dispose))
  show()
  return { patch, dispose }
}
