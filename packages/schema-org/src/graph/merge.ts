import { isObject } from 'unhead/internal'
import type { SchemaOrgNode, Thing } from '../types'
import { toList } from './values'

/** Two nodes that disagree on one of these are two things, even under one name. */
const MARKS = ['sku', 'gtin', 'isbn', 'startDate']

/** What a node is called. */
export function nameOf(node: Thing): unknown {
  return node.name ?? node.headline ?? node.title
}

function differ(a: unknown, b: unknown): boolean {
  return !!a && !!b && a !== b && JSON.stringify(a) !== JSON.stringify(b)
}

/** Whether nothing says that two nodes describe different things. */
export function mayBeSame(a: Thing, b: Thing): boolean {
  return !differ(nameOf(a), nameOf(b)) && !MARKS.some(key => differ(a[key], b[key]))
}

/** The types of both, without repeats; a single one as a string. */
export function joinTypes(first: Thing['@type'], second: Thing['@type']): Thing['@type'] {
  if (!first || !second) return first || second
  const types = [...new Set([...toList(first), ...toList(second)])]
  return types.length > 1 ? types : types[0]
}

function placeOf(item: unknown): string {
  return JSON.stringify(isObject(item) ? item.name ?? item.item ?? item : item)
}

/** A later list takes over at the first item that it repeats, and otherwise continues the earlier one. */
function continueList(earlier: unknown[], later: unknown[]): unknown[] {
  const repeated = new Set(later.map(placeOf))
  const end = earlier.findIndex(item => repeated.has(placeOf(item)))
  if (!end) return later
  return [...end < 0 ? earlier : earlier.slice(0, end), ...later].map(item => isObject(item) ? { ...item, position: undefined } : item)
}

function mergeValues(key: string, earlier: unknown, later: unknown): unknown {
  if (key === '@type') return joinTypes(earlier as string, later as string)
  if (later === null || !isObject(earlier) || key === '_resolver') return later
  if (Array.isArray(earlier)) {
    if (key === 'itemListElement') return continueList(earlier, toList(later))
    const known = new Set(earlier.map(item => JSON.stringify(item)))
    return [...earlier, ...toList(later).filter(item => !known.has(JSON.stringify(item)))]
  }
  const isExtension = isObject(later) && !Array.isArray(later) && earlier['@id'] === later['@id']
    && mayBeSame(earlier, later) && !['@type', '_resolver', 'url'].some(mark => differ(earlier[mark], later[mark]))
  return isExtension ? mergeInto(earlier, later) : later
}

/** Lays a later definition over an earlier one, which is changed. */
export function mergeInto(earlier: SchemaOrgNode, later: SchemaOrgNode): SchemaOrgNode {
  for (const key of Object.keys(later)) if (later[key] !== undefined) earlier[key] = mergeValues(key, earlier[key], later[key])
  return earlier
}
