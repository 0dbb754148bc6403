import { effect, type Injector, isDevMode, untracked } from '@angular/core'
import { beginApp, bindEntry } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, HeadEntryOptions } from 'unhead/types'
import { applications } from './application'
import { type Caller, findCaller } from './caller'
import { currentInjector, injectHead, unwrap } from './context'
import { isDestroyed } from './destroyed'
import type { Place } from './group'
import { isHydrationPending } from './internals'

/** Calls `apply(read())` in an effect, until the returned function is called. */
export function trackWith(injector: Injector, read: () => unknown, apply: (value: unknown) => void): () => void {
  const watcher = effect(() => {
    const value = read()
    untracked(() => apply(value))
  }, { injector, manualCleanup: true })
  return () => watcher.destroy()
}

/** Whether a component has yet to hydrate, or one that has is still loading what the server had waited for. */
function isLoading(head: AnyHead): boolean {
  return performance.now() < applications.get(head)!.loadsUntil || isHydrationPending(head.resolvedOptions.document!)
}

/** Tells the head that its application has begun to render. */
export function begin(head: AnyHead, hydrating: boolean | undefined): void {
  beginApp(head, hydrating, () => isLoading(head))
}

/** An entry that follows its signals from `show` on, until it is disposed or its caller is destroyed. */
export function bindToCaller(head: AnyHead, caller: Caller, input: unknown, options?: HeadEntryOptions): ActiveHeadEntry<unknown> & { show: () => void } {
  const { injector, lifetime, host, member } = caller
  const application = applications.get(head)
  const name = isDevMode() ? host?.localName : undefined
  const ranking = member && { rank: member.group.rank, path: member.place.path, hydrating: member.hydrating }
  const entry = bindEntry(head, input, { name, ...ranking, ...options }, {
    hydrating: member?.mayBeServed,
    isHydrationPending: application && (() => isLoading(head)),
    // The first read waits for the effect too: a component's inputs are not set while its constructor runs.
    track: injector && ((read, apply) => {
      application?.awaitRender()
      return trackWith(injector, read, apply)
    }),
  })
  let stopListening: (() => void) | undefined

  function remove(): void {
    stopListening = undefined
    // What replaces a component is often created only in the next render.
    application?.awaitRender()
    member?.group.places.delete(member.place)
    entry.dispose()
  }

  // Angular refuses to create an effect inside another, which is where a patch often comes from.
  return {
    show: () => untracked(() => {
      // A lazy head's engine may come too late for a component, whose served tags still have to go.
      if (isDestroyed(lifetime)) return remove()
      stopListening = lifetime?.onDestroy(remove)
      entry.show()
    }),
    patch: next => untracked(() => entry.patch(next)),
    dispose: () => untracked(() => {
      stopListening?.()
      remove()
    }),
  }
}

/** Adds an entry that follows its signals, until it is disposed or its owner is destroyed. */
export function pushEntry(head: AnyHead, owner: Injector | undefined, input: unknown, options?: HeadEntryOptions, findNode?: Place['findNode']): ActiveHeadEntry<unknown> {
  const caller = findCaller(head, owner, findNode)
  if (!caller) return { patch() {}, dispose() {} }
  const { show, ...entry } = bindToCaller(head, caller, input, options)
  show()
  return entry
}

/** The head as the core's composables need it, with each entry tied to whatever is being created. */
export function scope(options?: HeadEntryOptions): Pick<AnyHead, 'push' | 'use'> {
  const head = options?.head ?? injectHead()
  // A head from the core knows nothing of signals.
  head.resolvedOptions.unwrap ??= unwrap
  return { use: head.use, push: (input, entryOptions) => pushEntry(head, currentInjector(), input, entryOptions) }
}
