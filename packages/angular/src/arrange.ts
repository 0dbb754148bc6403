import type { Group, Place } from './group'

const FOLLOWING = 4

/**
 * Puts a group's entries in tree order. Angular creates all the static children of a template before their own
 * children, and those in an `@if` or a route later still, so the order of creation would not do.
 */
export function arrange({ places }: Group): void {
  for (const place of places) place.node = place.findNode?.() ?? place.node
  // Content that is not projected has no place in the document, and comes first.
  const isPlaced = ({ node }: Place): number => +node.ownerDocument!.contains(node)
  const compare = (a: Place, b: Place): number => {
    if (a.node === b.node) return 0
    if (!isPlaced(a) || !isPlaced(b)) return isPlaced(a) - isPlaced(b)
    return a.node.compareDocumentPosition(b.node) & FOLLOWING ? -1 : 1
  }
  for (const [index, { path }] of [...places].sort(compare).entries()) path[0] = index
}
