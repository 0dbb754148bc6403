import type { Recorder } from 'unhead/adapter'
import type { AnyHead, HeadEntryOptions } from 'unhead/types'
import type { Caller } from './caller'
import { findPath } from './internals'

/** Where a component's entry stands: in tree order within its group. */
export function placeOf(head: AnyHead, { id, rank, owner }: Caller): Pick<HeadEntryOptions, 'rank' | 'path'> {
  // Hydration ids spell out the tree, so the server and a hydrating browser agree however their awaits finish. Solid 2
  // starts a number of several digits with a capital, which must come after the single digits `a` to `z`.
  if (id) return { rank, path: Array.from(id, digit => digit.charCodeAt(0) + (/[A-Z]/.test(digit) ? 100 : 0)) }
  if (!owner) return {}
  const path: number[] = []
  const fill = (): number => path.push(...findPath(owner))
  // The rows of a list are numbered as they are asked for, so on a lazy head each call waits for its turn.
  if ('record' in head) (head as Recorder).record(fill)
  else fill()
  return { rank, path }
}
