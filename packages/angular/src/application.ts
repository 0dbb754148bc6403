import { afterNextRender, ApplicationRef, DestroyRef, DOCUMENT, inject, Injector, untracked } from '@angular/core'
import type { AnyHead } from 'unhead/types'
import { arrange, createMount, type Mount, type Place } from './mount'

/** What the entries of one Angular application share. */
export interface Application {
  injector: Injector
  lifetime: DestroyRef
  /** Adds an entry to the current mount. One with no node, such as a service's, follows the entry before it. */
  join: (node?: Element) => { mount: Mount, place: Place, isHydrationPending?: () => boolean }
  /** Keeps the head from being written until Angular has rendered, so that no state in between shows. */
  awaitRender: () => void
  /** Puts the entries that have joined in tree order. */
  arrange: () => void
}

/** The application of each head that one of our providers made. */
export const applications: WeakMap<AnyHead, Application> = /* @__PURE__ */ new WeakMap()

/** Ties a head to the application whose provider is running. */
export function attach(head: AnyHead): Application {
  const injector = inject(Injector)
  const lifetime = inject(DestroyRef)
  const document = inject(DOCUMENT)
  // The server marks the host of each component with `ngh`, which Angular removes as it hydrates that component.
  const isHydrationPending = (): boolean => !!document.querySelector('[ngh]')
  const joined = new Set<Mount>()
  let first: Mount | undefined
  let current: Mount | undefined
  let isStarting = true
  let release: (() => void) | undefined

  function finishRender(): void {
    // Asked only now, since an application that has not begun to start counts as stable too.
    if (isStarting && !lifetime.destroyed) void injector.get(ApplicationRef).whenStable().then(() => isStarting = false)
    application.arrange()
    release?.()
    release = current = undefined
  }

  const application: Application = {
    injector,
    lifetime,
    join(node) {
      first ??= createMount(head)
      // The server renders once the application is stable, so all until then is one mount on both sides.
      const isFirst = isStarting || !!node?.hasAttribute?.('ngh')
      const mount = isFirst ? first : current ??= createMount(head)
      const place: Place = { node: mount.last = node ?? mount.last ?? document.documentElement, path: [mount.places.size] }
      mount.places.add(place)
      joined.add(mount)
      return { mount, place, isHydrationPending: isFirst && !head.ssr ? isHydrationPending : undefined }
    },
    awaitRender() {
      if (head.ssr || release || lifetime.destroyed) return
      release = head.hold()
      untracked(() => afterNextRender(finishRender, { injector }))
    },
    arrange() {
      joined.forEach(arrange)
      joined.clear()
    },
  }
  lifetime.onDestroy(finishRender)
  applications.set(head, application)
  return application
}
