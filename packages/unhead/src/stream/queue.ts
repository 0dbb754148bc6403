import type { AnyHead } from '../types/head'
import type { SerializableHead } from '../types/schema'

/** A queue of head inputs, which a page's scripts fill before the app has a head. */
export interface StreamingGlobal {
  /** The batches that wait for a head. */
  _q: SerializableHead[][]
  /** The head, once one is attached. */
  _head?: AnyHead
  push: (entries: SerializableHead[]) => void
}

/** The older name of `StreamingGlobal`. */
export type UnheadStreamQueue = StreamingGlobal

/**
 * Pushes a queue's inputs to a head, those that wait and those to come. A page that `unhead/stream/server` has streamed
 * needs no such call: its runtime writes the document itself, and is left as it is.
 */
export function attachStreamHead(queue: Pick<StreamingGlobal, '_q'> & Partial<StreamingGlobal>, head: AnyHead): void {
  if (!Array.isArray(queue._q)) return
  const push = (entries: SerializableHead[]): void => entries.forEach(input => head.push(input))
  Object.assign(queue, { _head: head, push })
  queue._q.splice(0).forEach(push)
}
