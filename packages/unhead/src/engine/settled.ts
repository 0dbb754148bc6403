import type { AnyHead } from '../types/head'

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
  let timer: ReturnType<typeof setTimeout> | undefined
  let isOver = false
  await new Promise((resolve, reject) => {
    // A longer delay overflows, and would fire at once.
    if (timeout < 2 ** 31) timer = setTimeout(resolve, timeout)
    arrive(head, () => isOver).then(resolve, reject)
  }).finally(() => {
    isOver = true
    clearTimeout(timer)
  })
  if (!head.ssr && head.dirty) head.render()
}
