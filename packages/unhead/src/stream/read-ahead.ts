import { within } from '../engine/within'
import type { AnyHead } from '../types/head'
import type { Read, Source } from './source'

/** Waits until the app has ended and the head has settled, or until `deadline`. The source keeps what was read meanwhile. */
export async function readAhead(head: AnyHead, source: Source, deadline: number): Promise<void> {
  const timeLeft = (): number => Math.max(0, deadline - performance.now())
  const reads: Read[] = []
  await within(timeLeft(), async (isOver) => {
    // A source that never has to wait would keep the timer from firing.
    while (!isOver() && timeLeft()) {
      reads.push(source.read())
      if (!await reads.at(-1)) return head.settled({ timeout: timeLeft() })
    }
  })
  source.unread(reads)
}

/** Waits until the app has a chunk, or until `shellReady`. The source keeps that chunk. */
export async function awaitFirstChunk(source: Source, shellReady?: Promise<void>): Promise<void> {
  const first = source.read()
  source.unread([first])
  await (shellReady ? Promise.race([first, shellReady]) : first)
}
