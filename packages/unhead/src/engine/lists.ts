import { metaName, rootName } from './metas'
import type { Tag } from './tag'

/**
 * Ties the values of each repeated meta in one entry into a list, with the structured properties that follow them,
 * and numbers the identities of the repeats so that they do not replace each other. Those tags come marked: `list` is
 * empty where the name is repeatable, and `content` for the values of a `content` list.
 */
export function linkLists(tags: readonly Tag[]): void {
  if (!tags.some(tag => tag.list !== undefined)) return
  const counts = new Map<string, number>()
  const roots = new Map<string, Tag>()
  for (const tag of tags) {
    if (tag.list === undefined) continue
    const wanted = tag.key ? undefined : rootName(tag.props)
    const root = roots.get(wanted!)
    if (root?.key) tag.identity += `:key:${root.key}`
    const count = (counts.get(tag.identity) ?? 0) + 1
    // Of two metas with one key, the later replaces the earlier, unless they are the values of one `content` list.
    if (count > 1 && tag.key && !tag.list) continue
    counts.set(tag.identity, count)
    tag.list = root?.list ?? tag.identity
    tag.root = wanted && !root ? `meta:${wanted}` : undefined
    if (count > 1) tag.identity += `\n${count}`
    if (root) tag.weight = root.weight
    roots.set(metaName(tag.props), tag)
  }
}

/** Moves each structured property that came without a root to just behind the root that won. */
export function followRoots(winners: Tag[]): Tag[] {
  const groups = new Map<string | undefined, Tag[]>(winners.map(tag => [tag.identity, [tag]]))
  for (const tag of winners) if (groups.get(tag.root)?.push(tag)) groups.delete(tag.identity)
  return [...groups.values()].flat()
}
