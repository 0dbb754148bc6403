import { copyTags, type Transform } from '../engine/tag-hooks'
import type { Tag } from '../engine/tag'
import type { HeadHooks, HeadPlugin } from '../types/head'
import type { TagResolveContext } from '../types/hooks'
import type { HeadTag } from '../types/tag'

/** A well-formed copy of a caller's tag. The fields go along when a transform copies it again. */
type Copy = Tag & { given?: HeadTag, before?: Tag }

function copyChanges(target: object, before: object, after: object): void {
  for (const [name, value] of Object.entries(after))
    if (typeof value === 'string' && value !== Reflect.get(before, name)) Reflect.set(target, name, value)
}

function writeBack({ given, before, ...tag }: Copy): HeadTag {
  if (!given || !before) return tag as unknown as HeadTag
  copyChanges(given, before, tag)
  copyChanges(given.props, before.props, tag.props)
  if (tag.weight !== before.weight) given.weight = tag.weight
  return given
}

/**
 * A `tags:*` listener of a built-in plugin. A head calls `transform` alone. A direct call, as from a unit test, may
 * pass plain `{ tag, props }` objects, and finds them and their list changed in place.
 */
export function tagsListener(transform: Transform): (context: TagResolveContext) => void {
  return Object.assign(({ tags }: TagResolveContext) => {
    const copies = copyTags(tags).map((before, index): Copy => ({ ...before, before, given: tags[index] }))
    const result = transform(copies, { page: copies.find(tag => tag.tag === 'title') }) ?? copies
    tags.length = 0
    for (const tag of result) tags.push(writeBack(tag))
  }, { transform })
}

/** A plugin with one more listener, for direct calls only: it is not enumerable, so a head does not add it. */
export function withDirectHook<Name extends keyof HeadHooks>(plugin: HeadPlugin, name: Name, listener: HeadHooks[Name]): HeadPlugin {
  return { ...plugin, hooks: Object.defineProperty({ ...plugin.hooks }, name, { value: listener }) }
}
