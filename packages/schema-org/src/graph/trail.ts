import { isObject } from 'unhead/internal'
import type { ResolvedMeta } from '../types'
import { toUrl } from './urls'

type Item = Record<string, unknown>

/** An item's name and its URL, which is empty if it has none. */
function describe(item: Item, meta: ResolvedMeta): [name: string, url: string] {
  const inner = isObject(item.item) ? item.item : { url: item.item }
  const url = inner['@id'] ?? inner.url ?? item.url
  return [JSON.stringify(item.name ?? inner.name ?? (url ? '' : item)), url ? toUrl(`${url}`, meta).replace(/\/$/, '') : '']
}

/** Sorts by the given positions. If two are equal, each list was numbered by itself, and the lists keep their order. */
function sortByPosition(items: unknown[]): unknown[] {
  let highest = 0
  const byPosition = new Map(items.map((item) => {
    const position = Number((item as Item).position ?? highest + 1)
    highest = Math.max(highest, position)
    return [position, item]
  }))
  if (byPosition.size < items.length) return items.map(item => isObject(item) ? { ...item, position: undefined } : item)
  return [...byPosition].sort(([a], [b]) => a - b).map(([, item]) => item)
}

/** Joins the items of several breadcrumbs. Each takes over at the first item that it repeats, or else continues the trail. */
export function joinTrails(lists: unknown[][], meta: ResolvedMeta): unknown[] {
  const items: unknown[] = []
  /** The index of the first item with a name and URL, or with a name and any URL (`*`). */
  const indexes = new Map<string, number>()
  /** For each item, the keys that it added to `indexes`. */
  const keys: string[][] = []
  for (const list of lists) {
    const described = list.map(item => describe(isObject(item) ? item : { name: item }, meta))
    let end = items.length
    for (const [name, url] of described) end = Math.min(end, indexes.get(name + (url || '*')) ?? end, indexes.get(name) ?? end)
    items.length = end
    for (const key of keys.splice(end).flat()) indexes.delete(key)
    described.forEach(([name, url], index) => {
      const fresh = [name + url, `${name}*`].filter(key => !indexes.has(key))
      for (const key of fresh) indexes.set(key, items.length)
      keys.push(fresh)
      items.push(list[index])
    })
  }
  return sortByPosition(items)
}
