import type { AnyHead } from '../types/head'
import { within } from './within'

/** Waits for async values and holds, for at most `timeout` milliseconds, then writes what is still unwritten. */
export async function settled(head: AnyHead, timeout = Infinity): Promise<void> {
  await within(timeout, async (isOver) => {
    // The first turn waits for nothing, which lets a framework's queued effects patch their entries.
    let waiting: unknown = true
    while (waiting) {
      await waiting
      waiting = !isOver() && ([...head.plugins.values()].map(plugin => plugin.settled?.()).find(Boolean) ?? (!head.ssr && head.held))
    }
  })
  if (!head.ssr && head.dirty) head.render()
}
