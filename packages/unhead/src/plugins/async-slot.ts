import { isObject } from '../engine/read'

/** One promise or subscribable at one place of an input. */
export interface Slot {
  source: unknown
  /** The last good value at this place, which outlives the source that gave it. */
  value: unknown
  /** Whether the source has yet to give its first value, fail or end. */
  pending: boolean
  /** Whether the source is still listened to. */
  open: boolean
  close: () => void
}

/** What a slot needs from its entry. */
export interface SlotOwner {
  /** Makes a value that has arrived plain. */
  read: (value: unknown) => unknown
  report: (cause: unknown) => void
  /** Called when something has come of the source, unless that happened at once. */
  changed: () => void
  /** Whether to stop listening after the first value. */
  once: boolean
}

type Subscribe = (next: (value: unknown) => void, fail: (cause: unknown) => void, end: () => void) => unknown

function listen(source: Record<string, unknown>, next: (value: unknown) => void, fail: (cause: unknown) => void, end: () => void): unknown {
  if (typeof source.then === 'function') return void Promise.resolve(source).then(next, fail)
  // An observable takes all three. A store calls its second argument before each change, so it only gets one.
  const isObservable = 'pipe' in source || '@@observable' in source
  return isObservable ? (source.subscribe as Subscribe)(next, fail, end) : (source.subscribe as (listener: typeof next) => unknown)(next)
}

/** Starts to listen to a source. `value` stands until the source gives a better one. */
export function openSlot(source: unknown, value: unknown, owner: SlotOwner): Slot {
  let subscription: unknown
  let started = false
  const slot: Slot = {
    source,
    value,
    pending: true,
    open: true,
    close() {
      slot.open = false
      if (typeof subscription === 'function') subscription()
      else if (isObject(subscription) && typeof subscription.unsubscribe === 'function') subscription.unsubscribe()
      subscription = undefined
    },
  }
  const end = (): void => {
    if (!slot.open) return
    slot.pending = false
    if (owner.once) slot.close()
    if (started) owner.changed()
  }
  const fail = (cause: unknown): void => {
    // A getter that heeds its signal has not failed.
    if (slot.open && !(isObject(cause) && cause.name === 'AbortError')) owner.report(cause)
    end()
  }
  const next = (arrived: unknown): void => {
    try {
      if (slot.open) slot.value = owner.read(arrived)
    }
    catch (cause) {
      return fail(cause)
    }
    end()
  }
  try {
    subscription = listen(source as Record<string, unknown>, next, fail, end)
  }
  catch (cause) {
    fail(cause)
  }
  started = true
  if (!slot.open) slot.close()
  return slot
}
