import type { Tag } from '../engine/tag'
import type { AnyHead, HeadEntryOptions } from '../types/head'

const POLL_MS = 100

/** For each hydrating entry, whether parts of the page are still to hydrate, and what its tags said at first. */
const waits = new WeakMap<object, { isPending: () => boolean, firsts: Map<string, string> }>()

/**
 * The server rendered a hydrating entry too. So where the page shows something else, an entry that has yet to hydrate
 * has probably won, and writing would flash. The entry's tags wait until hydration is over or they change.
 */
export function deferOverrides(head: AnyHead, origin: HeadEntryOptions, isPending: () => boolean): void {
  // A tag that a plugin derives, such as `og:title`, has no entry, and waits with the latest one to hydrate.
  for (const owner of [origin, head])
    waits.set(owner, { isPending: () => isPending() || !!head.plugins.get('promises')?.settled?.(), firsts: new Map() })
  head.defers ??= createDefers(head)
}

function createDefers(head: AnyHead): (tag: Tag) => boolean {
  let polled: (() => boolean) | undefined
  // Frameworks do not announce the end of hydration, least of all for a part that is removed before its turn.
  const poll = (): void => {
    if (head.entries.size && polled!()) return void setTimeout(poll, POLL_MS)
    polled = undefined
    head.changed()
  }
  return ({ origin, identity, props, textContent, innerHTML }) => {
    const wait = waits.get(origin.rank === undefined ? head : origin)
    if (!wait) return false
    const says = JSON.stringify([props, textContent, innerHTML])
    if (!wait.firsts.has(identity)) wait.firsts.set(identity, says)
    if (wait.firsts.get(identity) !== says || !wait.isPending()) return false
    if (!polled) setTimeout(poll, POLL_MS)
    polled = wait.isPending
    return true
  }
}
