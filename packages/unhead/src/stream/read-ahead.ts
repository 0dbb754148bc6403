import { within } from '../engine/within'
import type { AnyHead } from '../types/head'
import type { Source } from './source'

type Read = ReturnType<Source['read']>

/** Reads ahead until the app and the head are done or time is up. Returns the reads, of which the last may be pending. */
export async function readAhead(head: AnyHead, source: Source, timeout: number): Promise<Read[]> {
  const reads: Read[] = []
  const deadline = performance.now() + timeout
  await within(timeout, async (isOver) => {
    // A source that never has to wait would keep the timer from firing.
    while (!isOver() && performance.now() < deadline) {
      reads.push(source.read())
      if (!await reads.at(-1)) return head.settled({ timeout: Math.max(0, deadline - performance.now()) })
    }
  })
  return reads
}
