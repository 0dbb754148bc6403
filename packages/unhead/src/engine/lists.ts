import { metaKind } from './metas'
import type { Tag } from './tag'

/**
 * Ties the values of each repeated meta in one entry into a list, with the structured properties that follow them,
 * and numbers the identities of the repeats so that they do not replace each other.
 */
export function linkLists(tags: readonly Tag[]): void {
  const counts = new Map<string, number>()
  const roots = new Map<string, Tag>()
  for (const tag of tags) {
    const { name, root: rootName } = metaKind(tag.props)
    const wanted = tag.key ? undefined : rootName
    const root = roots.get(wanted!)
    if (root?.key) tag.identity += `:key:${root.key}`
    const count = (counts.get(tag.identity) ?? 0) + 1
    // Of two metas with one key, the later replaces the earlier.
    if (count > 1 && tag.key && tag.list === undefined) continue
    counts.set(tag.identity, count)
    tag.list = root?.list ?? tag.identity
    tag.root = wanted && !root ? `meta:${wanted}` : undefined
    if (count > 1) tag.identity += `\n${count}`
    if (root) tag.weight = root.weight
    roots.set(name, tag)
  }
}

/** Moves each structured property that came without a root to just behind the root that won. */
export function followRoots(tags: Tag[], orphans: Tag[]): Tag[] {
  if (!orphans.length) return tags
  const moved = new Set<Tag>()
  const followers = new Map<Tag, Tag[]>()
  for (const identity of new Set(orphans.map(tag => tag.root))) {
    const root = tags.find(tag => tag.identity === identity)
    if (!root) continue
    const own = orphans.filter(tag => tag.root === identity)
    followers.set(root, own)
    for (const tag of own) moved.add(tag)
  }
  return tags.flatMap(tag => moved.has(tag) ? [] : [tag, ...followers.get(tag) ?? []])
}
