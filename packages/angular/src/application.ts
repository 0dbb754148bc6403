import { afterNextRender, ApplicationInitStatus, ApplicationRef, DestroyRef, DOCUMENT, inject, Injector, isDevMode, untracked } from '@angular/core'
import { beginApp, expectApp } from 'unhead/adapter'
import type { AnyHead } from 'unhead/types'
import { arrange, createGroup, type Group, type Place } from './group'
import { checkInternals, isHydratingHost, isHydrationPending, willHydrate } from './internals'

/** What the entries of one Angular application share. */
export interface Application {
  injector: Injector
  lifetime: DestroyRef
  /** Adds an entry to the current group. One with no node, such as a service's, follows the entry before it. */
  join: (node?: Element, findNode?: Place['findNode']) => { group: Group, place: Place, mayBeServed: boolean, hydrating?: boolean }
  /** Whether a component has yet to hydrate, or one that has is still loading what the server had waited for. */
  isHydrationPending: () => boolean
  /** Keeps the head from being written until Angular has rendered, so that no state in between shows. */
  awaitRender: () => void
  /** Puts the entries that have joined in tree order. */
  arrange: () => void
  /** Ranks all that comes from now on above the entries so far. */
  closeGroup: () => void
}

/** How long the server's tags stay in an application that does not become stable. */
const LOADING_MS = 5000

/** The application of each head that one of our providers made. */
export const applications: WeakMap<AnyHead, Application> = /* @__PURE__ */ new WeakMap()

/** Ties a head to the application whose provider is running. */
export function attach(head: AnyHead): Application {
  const injector = inject(Injector)
  const lifetime = inject(DestroyRef)
  const document = inject(DOCUMENT)
  const hydrates = head.ssr ? undefined : willHydrate(document)
  const served = new WeakSet(hydrates ? document.querySelectorAll('*') : [])
  const joined = new Set<Group>()
  let first: Group | undefined
  let current: Group | undefined
  let isStarting = true
  let loadsUntil = 0
  let release: (() => void) | undefined

  function isHydrating(node: Element | undefined): boolean | undefined {
    if (!hydrates) return hydrates
    if (!node) return isStarting
    // An element that is made while the application starts may replace the server's, as under `ngSkipHydration`.
    return isHydratingHost(node) || served.has(node) || (isStarting && undefined)
  }

  function finishLoading(): void {
    isStarting = false
    loadsUntil = 0
  }

  function finishRender(): void {
    // Asked only now, since an application that has not begun to start counts as stable too.
    if ((isStarting || loadsUntil) && !lifetime.destroyed) void injector.get(ApplicationRef).whenStable().then(finishLoading)
    application.arrange()
    release?.()
    release = current = undefined
  }

  const application: Application = {
    injector,
    lifetime,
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
      if (hydrating) loadsUntil = performance.now() + LOADING_MS
      return { group, place, mayBeServed: !!hydrating || (isFirst && !!hydrates), hydrating }
    },
    isHydrationPending: () => performance.now() < loadsUntil || isHydrationPending(document),
    awaitRender() {
      if (head.ssr || release || lifetime.destroyed) return
      release = head.hold()
      untracked(() => afterNextRender(finishRender, { injector }))
    },
    arrange() {
      joined.forEach(arrange)
      joined.clear()
    },
    closeGroup: () => first = undefined,
  }
  if (!head.ssr) {
    if (isDevMode()) checkInternals(document)
    expectApp(head)
    // Asked a moment later, since an initializer may itself inject the head.
    void Promise.resolve().then(() => lifetime.destroyed || injector.get(ApplicationInitStatus).donePromise).then(() => {
      application.awaitRender()
      beginApp(head, hydrates, application.isHydrationPending)
    }, () => {})
  }
  lifetime.onDestroy(finishRender)
  applications.set(head, application)
  return application
}
