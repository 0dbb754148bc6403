import { isObject, isPlain } from 'unhead/internal'
import { toList } from '../graph/values'
import type { Thing } from '../types'

function withoutRepeats(items: unknown[]): unknown[] {
  return [...new Set(items)]
}

function positionOf(item: unknown): number {
  return Number(isObject(item) && item.position) || 0
}

/** One action of each type, with the targets of all. */
function joinActions(actions: Thing[]): Thing[] {
  const byType = new Map<unknown, Thing>()
  for (const action of actions) {
    const key = action['@type'] ?? action
    const earlier = byType.get(key)
    const targets = Array.isArray(action.target) && { target: withoutRepeats([...toList(earlier?.target), ...action.target]) }
    byType.set(key, earlier ? { ...earlier, ...action, ...targets } : action)
  }
  return [...byType.values()]
}

function joinLists(key: string, items: unknown[]): unknown[] {
  if (key === '@type') return withoutRepeats(items)
  if (key === 'potentialAction') return joinActions(items as Thing[])
  if (key !== 'itemListElement') return items
  return items.sort((a, b) => positionOf(a) - positionOf(b)).map((item, index) => isObject(item) ? { ...item, position: index + 1 } : item)
}

/** Merges `source` into `target` at every depth, and returns `target`. Lists are joined, and other values replaced. */
export function merge<Target extends object, Source extends object>(target: Target, source?: Source | null): Target & Source {
  const fields = target as Record<string, unknown>
  for (const [key, value] of Object.entries(source ?? {})) {
    if (value === undefined || key === '__proto__') continue
    const earlier = Object.hasOwn(fields, key) ? fields[key] : undefined
    if (Array.isArray(earlier)) fields[key] = Array.isArray(value) ? joinLists(key, [...earlier, ...value]) : value === null ? null : [value]
    else fields[key] = isPlain(earlier) && isPlain(value) ? merge({ ...earlier }, value) : value
  }
  return target as Target & Source
}
