import type { Tag } from '../engine/tag'
import type { HeadPlugin } from '../types/head'
import { tagsListener } from './listener'

interface Neighbours { before: Tag[], after: Tag[] }

function sortByAlias(tags: Tag[]): Tag[] | undefined {
  const aliased = tags.filter(tag => /^(?:before|after):/.test(`${tag.tagPriority}`))
  if (!aliased.length) return
  const byName = new Map<string, Tag>()
  for (const tag of tags) if (tag.key) byName.set(`${tag.tag}:${tag.key}`, tag).set(`${tag.tag}:key:${tag.key}`, tag)
  for (const tag of tags) byName.set(tag.identity, tag)

  const neighbours = new Map<Tag, Neighbours>()
  const attached = new Set<Tag>()
  for (const tag of aliased) {
    const [, side, name] = /^(before|after):(.*)/s.exec(`${tag.tagPriority}`)!
    const target = byName.get(name!)
    if (!target || target === tag) continue
    if (!neighbours.has(target)) neighbours.set(target, { before: [], after: [] })
    neighbours.get(target)![side as keyof Neighbours].push(tag)
    attached.add(tag)
  }

  const sorted: Tag[] = []
  const opened = new Set<Tag>()
  // Tags that only name each other are reached from no other, so a second round keeps them.
  for (const start of [...tags.filter(tag => !attached.has(tag)), ...attached]) {
    const stack: [tag: Tag, ready: boolean][] = [[start, false]]
    while (stack.length) {
      const [tag, ready] = stack.pop()!
      if (ready) sorted.push(tag.weight === start.weight ? tag : { ...tag, weight: start.weight })
      if (opened.has(tag)) continue
      opened.add(tag)
      const { before = [], after = [] } = neighbours.get(tag) ?? {}
      for (const next of [...before, tag, ...after].reverse()) if (next === tag || !opened.has(next)) stack.push([next, next === tag])
    }
  }
  return sorted.sort((a, b) => a.weight - b.weight)
}

/** Places a tag whose `tagPriority` is `before:script:key` or `after:meta:description` next to the tag that it names. */
export const AliasSortingPlugin: HeadPlugin = {
  key: 'aliasSorting',
  hooks: { 'tags:resolve': /* @__PURE__ */ tagsListener(sortByAlias) },
}
