import type { AnyHead } from '../types/head'
import { deferOverrides } from './hydration'

/** What an adapter knows about the app that a head belongs to. */
export interface App {
  hasBegun?: boolean
  /** How it began: by hydrating, in an empty container (`false`), or afresh over HTML of unknown origin. */
  hydrating?: boolean
}

/** The app of each head that has been given to one. */
export const apps: WeakMap<AnyHead, App> = /* @__PURE__ */ new WeakMap()

/** Notes that an app has taken the head. A head from `createAppHead` then writes nothing until `beginApp`. */
export function expectApp(head: AnyHead): void {
  if (!apps.has(head)) apps.set(head, {})
}

/** Notes that the app has begun to mount. Entries that came before it, such as `init`, hydrate if it does. */
export function beginApp(head: AnyHead, hydrating: boolean | undefined, isHydrationPending: () => boolean = () => false): void {
  if (head.ssr || apps.get(head)?.hasBegun) return
  apps.set(head, { hasBegun: true, hydrating })
  for (const { options } of head.entries.values()) {
    if ('hydrating' in options) continue
    options.hydrating = hydrating
    if (hydrating) deferOverrides(head, options, isHydrationPending)
  }
  if (hydrating !== undefined) {
    const { push } = head
    let isPending = hydrating
    head.push = (input, options) => {
      // While parts of the page hydrate, nobody can tell whether the server made the same call.
      isPending &&= isHydrationPending()
      return push(input, { hydrating: isPending ? undefined : false, ...options })
    }
  }
  if (head.entries.size) head.changed()
}

/** The `hydrating` of an app that is about to mount afresh. A container with content may hold a prerendered page. */
export function mountsInto(container: Partial<Element> | null | undefined): false | undefined {
  return container && !container.firstElementChild && !container.textContent?.trim() ? false : undefined
}
