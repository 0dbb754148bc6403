import type { Tag } from '../engine/tag'
import type { Recorder } from '../lazy/recorder'
import type { AnyHead } from '../types/head'

const POLL_MS = 100

/**
 * The server rendered a hydrating entry too. So where the page shows something else, an entry that has yet to hydrate
 * has probably won, and writing would flash. The tags of an entry with `isHydrationPending` wait until hydration is
 * over or they change.
 */
export function deferOverrides(head: AnyHead): void {
  head.defers ??= createDefers(head)
}

function createDefers(head: AnyHead): (tag: Tag) => boolean {
  /** What the tags of each hydrating entry said at first. */
  const firsts = new WeakMap<object, Map<string, string>>()
  let polled: (() => boolean) | undefined
  // Frameworks do not announce the end of hydration, least of all for a part that is removed before its turn.
  const poll = (): void => {
    if (head.entries.size && polled!()) return void setTimeout(poll, POLL_MS)
    polled = undefined
    head.changed()
  }
  return ({ origin, identity, props, textContent, innerHTML }) => {
    // A tag that a plugin derives, such as `og:title`, has no entry, and waits with the latest one to hydrate.
    const options = origin.rank === undefined ? [...head.entries.values()].findLast(entry => entry.options.isHydrationPending)?.options : origin
    if (!options?.isHydrationPending) return false
    // To a lazy head that replays its steps, the later ones have yet to come.
    const isPending = (): boolean => !!(head as Recorder).steps || options.isHydrationPending!() || !!head.plugins.get('promises')?.settled?.()
    const said = firsts.get(options) ?? new Map<string, string>()
    const says = JSON.stringify([props, textContent, innerHTML])
    firsts.set(options, said)
    if (!said.has(identity)) said.set(identity, says)
    if (said.get(identity) !== says || !isPending()) return false
    if (!polled) setTimeout(poll, POLL_MS)
    polled = isPending
    return true
  }
}
