import type { AnyHead } from '../types/head'

/** A rank above all so far, for the `rank` option. Take it when the component is created. */
export function nextRank(head: AnyHead): number {
  return ++head.lastRank
}
