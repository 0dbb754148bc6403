import { afterNextRender, ApplicationInitStatus, ApplicationRef, DestroyRef, DOCUMENT, inject, Injector, untracked } from '@angular/core'
import type { ActiveHeadEntry, AnyHead, HeadEntryOptions } from 'unhead/types'
import { createGroup, type Group, type Place } from './group'
import { isHydratingHost, willHydrate } from './internals'

/** The name of a composable that makes an entry. */
export type Composable = 'useHead' | 'useSeoMeta' | 'useHeadSafe'

/** Adds an entry that follows its signals, until it is disposed or its owner is destroyed. */
export type PushEntry = (head: AnyHead, owner: Injector | undefined, input: unknown, options?: HeadEntryOptions, findNode?: Place['findNode']) => ActiveHeadEntry<unknown>

/** What the entries of one Angular application share. */
export interface Application {
  injector: Injector
  lifetime: DestroyRef
  /** Adds an entry to the current group. One with no node, such as a service's, follows the entry before it. */
  join: (node?: Element, findNode?: Place['findNode']) => { group: Group, place: Place, mayBeServed: boolean, hydrating?: boolean }
  /** The provider's own way, so that the router's entries bring no code into a lazy head's first load. */
  push: PushEntry
  /** Until when a component that has hydrated may still be loading what the server had waited for. */
  loadsUntil: number
  /** Keeps the head from being written until Angular has rendered, so that no state in between shows. */
  awaitRender: () => void
  /** Puts the entries that have joined in tree order. */
  arrange: () => void
  /** On the server, the composables that those of `/lazy` call, since a render does not wait for a chunk. */
  composables?: Record<Composable, (input: never, options?: HeadEntryOptions) => ActiveHeadEntry<never>>
}

/** How long the server's tags stay in an application that does not become stable. */
const LOADING_MS = 5000

/** The application of each head that one of our providers made. */
export const applications: WeakMap<AnyHead, Application> = /* @__PURE__ */ new WeakMap()

/** Ties a head to the application whose provider is running. In the browser, `begin` is called when that starts to render. */
export function attach(head: AnyHead, push: PushEntry, arrange: (group: Group) => void, begin?: (hydrating: boolean | undefined) => void, init?: readonly unknown[]): Application {
  const injector = inject(Injector)
  const lifetime = inject(DestroyRef)
  const document = inject(DOCUMENT)
  const hydrates = begin && willHydrate(document)
  const served = new WeakSet(hydrates ? document.querySelectorAll('*') : [])
  const joined = new Set<Group>()
  let first: Group | undefined
  let current: Group | undefined
  let isStarting = true
  let release: (() => void) | undefined

  function isHydrating(node: Element | undefined): boolean | undefined {
    if (!hydrates) return hydrates
    if (!node) return isStarting
    // An element that is made while the application starts may replace the server's, as under `ngSkipHydration`.
    return isHydratingHost(node) || served.has(node) || (isStarting && undefined)
  }

  function finishLoading(): void {
    isStarting = false
    application.loadsUntil = 0
  }

  function finishRender(): void {
    // Asked only now, since an application that has not begun to start counts as stable too. Angular 20 starts its
    // router just after the first render, hence the microtask.
    if (isStarting || application.loadsUntil)
      void Promise.resolve().then<unknown>(() => lifetime.destroyed || injector.get(ApplicationRef).whenStable()).then(finishLoading)
    application.arrange()
    release?.()
    release = current = undefined
  }

  const application: Application = {
    injector,
    lifetime,
    push,
    loadsUntil: 0,
    join(node, findNode) {
      first ??= createGroup(head)
      // The server renders once the application is stable, so all until then is one group on both sides.
      const isFirst = isStarting || isHydratingHost(node)
      const group = isFirst ? first : current ??= createGroup(head)
      const place: Place = { node: group.last = node ?? group.last ?? document.documentElement, path: [group.places.size], findNode }
      group.places.add(place)
      joined.add(group)
      const hydrating = isHydrating(node)
      // A `resource` starts again in the browser, and its value is missing until then.
      if (hydrating) application.loadsUntil = performance.now() + LOADING_MS
      return { group, place, mayBeServed: !!hydrating || (isFirst && !!hydrates), hydrating }
    },
    awaitRender() {
      if (!begin || release || lifetime.destroyed) return
      release = head.hold()
      untracked(() => afterNextRender(finishRender, { injector }))
    },
    arrange() {
      joined.forEach(arrange)
      joined.clear()
    },
  }
  if (begin) {
    // Asked a moment later, since an initializer may itself inject the head.
    void Promise.resolve().then(() => lifetime.destroyed || injector.get(ApplicationInitStatus).donePromise).then(() => {
      application.awaitRender()
      begin(hydrates)
    }, () => {})
  }
  lifetime.onDestroy(finishRender)
  applications.set(head, application)
  // As entries of the application, these do not overwrite what the server rendered for a page that has yet to hydrate.
  init?.forEach(input => input && push(head, injector, input))
  // All that comes from now on ranks above them.
  first = undefined
  return application
}
