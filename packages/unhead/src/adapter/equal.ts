import { isPlain } from '../engine/read'

/** Whether two snapshots say the same. Functions and other objects count by identity. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (a instanceof Date && b instanceof Date) return +a === +b
  if (Array.isArray(a) ? !Array.isArray(b) : !isPlain(a) || !isPlain(b) || 'subscribe' in a) return false
  const [left, right] = [Object.entries(a as object), Object.entries(b as object)]
  return left.length === right.length && left.every(([key, value], index) => key === right[index]![0] && isEqual(value, right[index]![1]))
}
