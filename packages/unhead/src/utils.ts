import { adoptTag, type TagWeight } from './engine/entry'
import { errorAt, type Path } from './engine/errors'
import { identify } from './engine/identity'
import { snapshot } from './engine/read'
import { resolve } from './engine/resolve'
import { copyTags } from './engine/stages'
import { isBlank, toPublic } from './engine/tag'
import type { AnyHead, PropResolver } from './types/head'
import type { HeadTag } from './types/tag'

export { unpackMeta } from './meta/unpack'
export { processTemplateParams } from './plugins/params'

/** The tags that a head shows now, in order. They are copies. */
export function resolveTags(head: AnyHead, options?: { tagWeight?: TagWeight }): HeadTag[] {
  return toPublic(copyTags(resolve(head, options?.tagWeight).filter(tag => !isBlank(tag))))
}

/** A plain copy of an input, with its getters called and each value passed through `resolver`. */
export function walkResolver<Result = unknown>(value: unknown, resolver?: PropResolver, key?: string): Result {
  const path: Path = key ? [key] : []
  try {
    return snapshot(value, { path, propResolvers: resolver && [resolver] }) as Result
  }
  catch (cause) {
    throw errorAt(path, cause)
  }
}

/** A tag's identity, such as `meta:description`: tags that share it replace each other. */
export function dedupeKey(tag: HeadTag): string {
  return identify(adoptTag(tag, {}))
}
