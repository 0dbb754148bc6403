// Reads Solid's owner tree in a browser that is not hydrating. Solid 2's production build renames every field but
// `_parent`, so there they are found by what they hold. If that ever fails, entries keep the order of their creation.
import { createRoot, getOwner, type Owner } from 'solid-js'
import { isSolid2 } from './context'

type Fields = Record<PropertyKey, unknown>

const indexes = new WeakMap<object, number>()
let nextStray = 1e6
let olderSiblingKey: string | undefined

const parentOf = (node: object): Fields | null => ((node as Fields).owner ?? (node as Fields)._parent) as Fields | null

function findOlderSiblingKey(): string | undefined {
  return createRoot((dispose) => {
    const [older, younger] = [createRoot(getOwner), createRoot(getOwner)]
    const key = Object.entries(younger!).find(([, value]) => value === older)?.[0]
    dispose()
    return key
  })
}

function indexOf(node: Fields): number {
  const parent = parentOf(node)
  if (!parent || !isSolid2()) {
    // Roots, such as the rows of a list, are not among the children of any owner.
    const index = (parent?.owned as unknown[] | null)?.lastIndexOf(node) ?? -1
    return index < 0 ? nextStray++ : index
  }
  const key = olderSiblingKey ??= findOlderSiblingKey() ?? ''
  let count = 0
  let sibling: Fields | undefined = node
  for (; sibling && !indexes.has(sibling); sibling = sibling[key] as Fields | undefined) count++
  return count + (indexes.get(sibling!) ?? 0)
}

/** The place of the running owner: from the root down, the index of each ancestor among its siblings. */
export function findPath(): number[] {
  const path: number[] = []
  for (let node = getOwner() as Fields | null; node; node = parentOf(node)) {
    if (!indexes.has(node)) indexes.set(node, indexOf(node))
    path.unshift(indexes.get(node)!)
  }
  return path
}

/** The values of the contexts that an object holds, if it is such a holder. */
function provided(holder: unknown): (Fields | undefined)[] {
  return Object.getOwnPropertySymbols(holder ?? {}).map(key => (holder as Record<symbol, Fields>)[key])
}

/** Whether the running component is content that a boundary of an earlier update has been waiting for. */
export function isAwaited(): boolean {
  if (!isSolid2()) {
    // An owner has no `updatedAt` until its first run is over.
    for (let node: (Owner & { updatedAt?: number }) | null = getOwner(); node; node = node.owner)
      if (node.updatedAt && provided(node.context).some(value => value?.inFallback && value.resolved === false)) return true
    return false
  }
  let boundary = Object.values(getOwner()!).flatMap(provided).find(value => value?._parent !== undefined)
  for (; boundary; boundary = parentOf(boundary) ?? undefined) {
    const [hasShownContent, , showsFallback] = Object.values(boundary).filter(value => typeof value === 'boolean')
    if (!hasShownContent && showsFallback) return true
  }
  return false
}
