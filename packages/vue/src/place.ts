import { nextRank, type Place } from 'unhead/adapter'
import type { AnyHead } from 'unhead/types'
import { type Instance, isLoader, isSuspended, mayRenderLate } from './internals'

/** A head with the places of its components, weakest first. A WeakMap would slow the collection of each request's head. */
type WithPlaces = AnyHead & { places?: Place[] }

/** For a component that renders late, the highest number known to come from its first render. */
const lastUids = new WeakMap<Instance, number>()

/**
 * Vue numbers components as it creates them, which is the order we want, except below a component that renders late.
 * What its first render creates goes under its number.
 */
function pathOf(instance: Instance, isFirstRender: boolean): number[] {
  const path = [instance.uid]
  for (let child = instance, step; (step = child.parent)?.parent; child = step) {
    if (!mayRenderLate(step)) continue
    const lastUid = lastUids.get(step) ?? 0
    if (isFirstRender || path[0]! <= lastUid || !step.isMounted || isSuspended(step) || (isLoader(step) && !child.isMounted)) {
      lastUids.set(step, Math.max(lastUid, path[0]!))
      path.unshift(step.uid)
    }
  }
  return path
}

function isAfter(a: number[], b: number[]): boolean {
  const step = a.findIndex((uid, index) => uid !== b[index])
  return step >= 0 && a[step]! > (b[step] ?? -1)
}

/** Gives a component that is being created its place, and the function that frees it. */
export function takePlace(head: WithPlaces, instance: Instance, hydrates: boolean): [Place, () => void] {
  const taken = head.places ??= []
  const path = pathOf(instance, head.ssr || hydrates)
  // When a lazy head replays a call, ordinary composables may have taken ranks above this one.
  const own = nextRank(head)
  const index = taken.findLastIndex(other => other.rank > own ? isAfter(path, other.path) : !isAfter(other.path, path)) + 1
  // A call that is out of turn shares its neighbour's rank, and its path decides between them.
  const place = { rank: Math.min(Math.max(own, taken[index - 1]?.rank ?? 0), taken[index]?.rank ?? Infinity), path }
  taken.splice(index, 0, place)
  return [place, () => taken.includes(place) && taken.splice(taken.indexOf(place), 1)]
}
