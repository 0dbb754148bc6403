import { errorAt, fail, type Path } from '../engine/errors'
import { isAsync, isObject, isPlain, type Reader, snapshot } from '../engine/read'
import type { AnyHead, HeadEntry, HeadPlugin, Unhead } from '../types/head'
import { openSlot, type Slot } from './async-slot'

/** What the plugin knows about one entry. */
interface Watch {
  /** The input with its getters called, and its async values still in it. */
  plain: unknown
  slots: Map<string, Slot>
  /** Ends when the input that `plain` came from is replaced. */
  controller: AbortController
}

/** A value is only read at the next render, and a rejection before then must not count as unhandled. */
function expectRejections(value: unknown, seen = new Set<unknown>(), depth = 0): void {
  if (value instanceof Promise) value.catch(() => {})
  if (!(isPlain(value) || Array.isArray(value)) || seen.has(value) || depth > 100) return
  seen.add(value)
  for (const key of Object.keys(value)) expectRejections(Object.getOwnPropertyDescriptor(value, key)?.value, seen, depth + 1)
}

/** Names the items of a list by what they are, so that a new one above does not hand one another's last value. */
function labelsOf(list: unknown[]): string[] {
  const counts = new Map<unknown, number>()
  return list.map((item) => {
    const label = isPlain(item) ? [item.key, item.id, item.name, item.property, item.rel].find(value => typeof value === 'string') : ''
    counts.set(label, (counts.get(label) ?? 0) + 1)
    return `${label} ${counts.get(label)}`
  })
}

function createPlugin(head: AnyHead): HeadPlugin {
  const watches = new Map<HeadEntry<unknown>, Watch>()
  const waiters: (() => void)[] = []
  const wake = (): void => waiters.splice(0).forEach(resolve => resolve())
  const readerOf = (watch: Watch, path: Path): Reader => ({ path, unwrap: head.resolvedOptions.unwrap, signal: watch.controller.signal })
  const slotsOf = (): Slot[] => [...watches.values()].flatMap(watch => [...watch.slots.values()])

  /** Puts the last good value in the place of each async one, opens the new sources and closes those that are gone. */
  function substitute(entry: HeadEntry<unknown>, watch: Watch): void {
    const before = watch.slots
    const slots = watch.slots = new Map<string, Slot>()
    const visit = (value: unknown, path: Path, place: string, depth: number): unknown => {
      // The engine's own limit names the place, once it reads the result.
      if (depth > 200) return isAsync(value) ? undefined : value
      if (isAsync(value)) {
        const old = before.get(place)
        const slot = old && old.source === value && (old.open || !old.pending)
          ? old
          : openSlot(value, old?.value, {
              once: head.ssr,
              read: arrived => snapshot(arrived, readerOf(watch, [...path])),
              report: cause => console.error(errorAt(path, cause)),
              changed() {
                if (!watch.controller.signal.aborted) substitute(entry, watch)
                wake()
                head.changed()
              },
            })
        slots.set(place, slot)
        return visit(slot.value, path, `${place}\n`, depth + 1)
      }
      if (Array.isArray(value)) return labelsOf(value).map((label, index) => visit(value[index], [...path, index], `${place}\n${label}`, depth + 1))
      if (!isPlain(value)) return value
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, visit(item, [...path, key], `${place}\n${key}`, depth + 1)]))
    }
    entry.resolved = visit(watch.plain, [], '', 0) ?? false
    entry.stale = true
    for (const [place, slot] of before) if (slots.get(place) !== slot) slot.close()
  }

  function readEntry(entry: HeadEntry<unknown>): void {
    const known = watches.get(entry)
    // Reading an entry again would call its async getters again, so that waits for a patch.
    if (known && !known.controller.signal.aborted) return head.ssr ? substitute(entry, known) : undefined
    if (!entry.stale) return
    const watch = Object.assign(known ?? { plain: undefined, slots: new Map<string, Slot>() }, { controller: new AbortController() })
    const reader = readerOf(watch, [])
    try {
      watch.plain = snapshot(entry.input, reader)
    }
    catch (cause) {
      watch.controller.abort()
      fail(head, errorAt(reader.path, cause))
      entry.stale = false
      return
    }
    if (!known && !reader.metAsync) return void (entry.resolved = watch.plain ?? false)
    watches.set(entry, watch)
    substitute(entry, watch)
  }

  return {
    key: 'promises',
    hooks: {
      'entries:updated'(_, entry) {
        const watch = watches.get(entry)
        watch?.controller.abort()
        wake()
        if (head.entries.has(entry.id)) return expectRejections(entry.input)
        watch?.slots.forEach(slot => slot.close())
        watches.delete(entry)
      },
      'entries:resolve'() {
        head.entries.forEach(readEntry)
        // Nobody disposes a server's entries, so no subscription may outlive the render.
        if (head.ssr) for (const slot of slotsOf()) if (isObject(slot.source) && !slot.source.then) slot.close()
      },
    },
    settled() {
      head.entries.forEach(readEntry)
      if (slotsOf().some(slot => slot.pending && slot.open)) return new Promise<void>(resolve => waiters.push(resolve))
    },
  }
}

/**
 * Lets promises, async getters and subscribables be values. The last good value stays while the next one loads.
 * @example
 * head.use(PromisesPlugin)
 * useHead(head, { title: async signal => (await fetch('/title', { signal })).text() })
 * await head.settled({ timeout: 1000 })
 */
export const PromisesPlugin: ((head: Unhead) => HeadPlugin) & { key: string } = /* @__PURE__ */ Object.assign(createPlugin, { key: 'promises' })
