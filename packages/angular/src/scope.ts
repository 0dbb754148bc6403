import { DestroyRef, effect, ElementRef, type Injector, isDevMode, untracked } from '@angular/core'
import { bindEntry } from 'unhead/adapter'
import type { ActiveHeadEntry, AnyHead, HeadEntryOptions } from 'unhead/types'
import { applications } from './application'
import { currentInjector, injectHead, unwrap } from './context'
import type { Place } from './group'

/** Calls `apply(read())` in an effect, until the returned function is called. */
export function trackWith(injector: Injector, read: () => unknown, apply: (value: unknown) => void): () => void {
  const watcher = effect(() => {
    const value = read()
    untracked(() => apply(value))
  }, { injector, manualCleanup: true })
  return () => watcher.destroy()
}

/** Adds an entry that follows its signals, until it is disposed or its owner is destroyed. */
export function pushEntry(head: AnyHead, owner: Injector | undefined, input: unknown, options?: HeadEntryOptions, findNode?: Place['findNode']): ActiveHeadEntry<unknown> {
  const application = applications.get(head)
  // Outside any component, a client's entry belongs to the application. A server's goes with its head.
  const fallback = head.ssr ? undefined : application
  const injector = owner ?? fallback?.injector
  const lifetime = owner?.get(DestroyRef) ?? fallback?.lifetime
  // An await may outlast the owner, and then nothing would remove the entry.
  if (lifetime?.destroyed) return { patch() {}, dispose() {} }
  const host = owner?.get<ElementRef<Element> | null>(ElementRef, null)?.nativeElement
  const member = owner && application?.join(host, findNode)
  const name = isDevMode() ? host?.localName : undefined
  const ranking = member && { rank: member.group.rank, path: member.place.path, hydrating: member.hydrating }
  const entry = bindEntry(head, input, { name, ...ranking, ...options }, {
    hydrating: member?.mayBeServed,
    isHydrationPending: application?.isHydrationPending,
    // The first read waits for the effect too: a component's inputs are not set while its constructor runs.
    track: injector && ((read, apply) => {
      application?.awaitRender()
      return trackWith(injector, read, apply)
    }),
  })
  let stopListening = lifetime?.onDestroy(remove)

  function remove(): void {
    stopListening = undefined
    // What replaces a component is often created only in the next render.
    application?.awaitRender()
    member?.group.places.delete(member.place)
    entry.dispose()
  }

  // Angular refuses to create an effect inside another, which is where a patch often comes from.
  untracked(entry.show)
  return {
    patch: next => untracked(() => entry.patch(next)),
    dispose: () => untracked(() => {
      stopListening?.()
      remove()
    }),
  }
}

/** The head as the core's composables need it, with each entry tied to whatever is being created. */
export function scope(options?: HeadEntryOptions): Pick<AnyHead, 'push' | 'use'> {
  const head = options?.head ?? injectHead()
  // A head from the core knows nothing of signals.
  head.resolvedOptions.unwrap ??= unwrap
  return { use: head.use, push: (input, entryOptions) => pushEntry(head, currentInjector(), input, entryOptions) }
}
