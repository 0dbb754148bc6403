import type { AnyHead } from '../types/head'
import { within } from './within'

async function arrive(head: AnyHead, isOver: () => boolean): Promise<void> {
  // Lets a framework's queued effects patch their entries first.
  await undefined
  while (!isOver()) {
    const waiting = [...head.plugins.values()].map(plugin => plugin.settled?.()).find(Boolean) ?? (head.ssr ? undefined : head.held)
    if (!waiting) return
    await waiting
  }
}

/** Waits for async values and holds, for at most `timeout` milliseconds, then writes what is still unwritten. */
export async function settled(head: AnyHead, timeout = Infinity): Promise<void> {
  await within(timeout, isOver => arrive(head, isOver))
  if (!head.ssr && head.dirty) head.render()
}
