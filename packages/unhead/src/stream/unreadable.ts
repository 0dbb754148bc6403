import type { AnyHead, HeadEntry } from '../types/head'

type Entry = HeadEntry<unknown>

/**
 * After `render` has thrown, finds the entries that make it throw, by rendering ever smaller groups of them. Until it
 * is patched, such an entry keeps the tags that it last had, as in the browser, or has none if those throw too.
 */
export function skipUnreadableEntries(head: AnyHead, render: () => unknown): void {
  const before = new Map([...head.entries.values()].map(entry => [entry, { tags: entry.tags, stale: entry.stale }]))
  const hide = (entry: Entry): Entry => Object.assign(entry, { tags: [], stale: false })
  const restore = (entry: Entry): Entry => Object.assign(entry, before.get(entry))
  const keepLastTags = (entry: Entry): Entry => Object.assign(restore(entry), { stale: false })

  function rendersWith(entries: Entry[], show = restore): boolean {
    entries.forEach(show)
    try {
      render()
      return true
    }
    catch {
      entries.forEach(hide)
      return false
    }
  }

  function addBack(entries: Entry[]): void {
    if (rendersWith(entries)) return
    if (entries.length < 2) return void rendersWith(entries, keepLastTags)
    addBack(entries.slice(0, entries.length >> 1))
    addBack(entries.slice(entries.length >> 1))
  }

  const entries = [...before.keys()].map(hide)
  // If the render throws with no entry at all, a hook is to blame.
  if (rendersWith([])) addBack(entries)
  else entries.forEach(restore)
}

/** The result of `work`. If that throws, the error is logged and `work` gets a second try, since a page has to go on. */
export function retryOnce<Result>(work: () => Result, onError?: () => void): Result {
  try {
    return work()
  }
  catch (error) {
    console.error(error)
    onError?.()
    return work()
  }
}
