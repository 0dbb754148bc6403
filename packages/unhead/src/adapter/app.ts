import type { Recorder } from '../lazy/recorder'
import type { AnyHead, HeadEntryOptions } from '../types/head'
import { deferOverrides } from './hydration'

/** What an adapter knows about the app that a head belongs to. */
export interface App {
  hasBegun?: boolean
  /** How it began: by hydrating, in an empty container (`false`), or afresh over HTML of unknown origin. */
  hydrating?: boolean
  /** The options of an entry that is pushed from now on, with no component to say whether it hydrates. */
  defaults?: () => HeadEntryOptions
}

/** The app of each head that has been given to one. */
export const apps: WeakMap<AnyHead, App> = /* @__PURE__ */ new WeakMap()

/** Notes that an app has taken the head. A head from `createAppHead` then writes nothing until `beginApp`. */
export function expectApp(head: AnyHead): void {
  if (!head.ssr && !apps.has(head)) apps.set(head, {})
}

/** Notes that the app has begun to mount. Entries that came before it, such as `init`, hydrate if it does. */
export function beginApp(head: AnyHead, hydrating: boolean | undefined, isHydrationPending: () => boolean = () => false): void {
  if (head.ssr || apps.get(head)?.hasBegun) return
  const app: App = { hasBegun: true, hydrating }
  let isPending = hydrating
  apps.set(head, app)
  function markEntries(): void {
    for (const { options } of head.entries.values())
      if (!('hydrating' in options)) Object.assign(options, { hydrating }, hydrating && { isHydrationPending })
    if (hydrating) deferOverrides(head)
    // While parts of the page hydrate, nobody can tell whether the server made the same call.
    if (hydrating !== undefined) app.defaults = () => ({ hydrating: (isPending &&= isHydrationPending()) && undefined })
    if (head.entries.size) head.changed()
  }
  const lazy = head as Partial<Recorder>
  if (lazy.recordMount && !lazy.engine) lazy.recordMount(hydrating, markEntries)
  else markEntries()
}
