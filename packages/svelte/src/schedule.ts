import { flushSync } from 'svelte'

/** Writes the head at the end of this tick. */
export function schedule(flush: () => void): void {
  queueMicrotask(() => {
    // Svelte may not have got to this tick's state changes yet, and they belong in the same pass.
    try {
      flushSync()
    }
    finally {
      flush()
    }
  })
}
