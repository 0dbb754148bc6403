import { adoptTag } from '../engine/entry'
import { errorAt, type Path } from '../engine/errors'
import { identify } from '../engine/identity'
import { isObject, snapshot } from '../engine/read'
import { resolve } from '../engine/resolve'
import { copyTags } from '../engine/tag-hooks'
import { isBlank, toPublic } from '../engine/tag'
import { expandFlatMeta } from '../plugins/flat-meta'
import type { AnyHead, PropResolver } from '../types/head'
import type { HeadTag } from '../types/tag'

export { unpackMeta } from '../meta/unpack'
export { processTemplateParams } from '../plugins/params'
export * from './constants'
export { isCrawlerMetaKey, isCrawlerTag } from './crawler'
export { type MetaKeyType, resolveMetaKeyType, resolveMetaKeyValue, resolvePackedMetaObjectValue } from './meta-keys'
export { normalizeEntryToTags, normalizeProps } from './normalize'
export { dedupeTags, hashTag, isMetaArrayDupeKey, type ResolveTagsContext, resolveTitleTemplate, sanitizeTags } from './resolve-steps'

/** Options of `resolveTags`. */
export interface ResolveTagsOptions {
  /** Replaces the order, lowest first. */
  tagWeight?: (tag: HeadTag) => number
}

/** Whether the object has the key itself, rather than through its prototype. */
export function hasOwn(object: object, key: PropertyKey): boolean {
  return Object.hasOwn(object, key)
}

/** The tags that a head shows now, in order. They are copies. */
export function resolveTags(head: AnyHead, options?: ResolveTagsOptions): HeadTag[] {
  return toPublic(copyTags(resolve(head, options?.tagWeight).filter(tag => !isBlank(tag))))
}

/**
 * Writes a `useSeoMeta` entry with the ordinary fields. Nuxt merges an island's inputs field by field, and pushes the
 * result to a head that may lack the plugin.
 */
function withoutFlatMeta(input: unknown): unknown {
  if (!isObject(input) || !('_flatMeta' in input)) return input
  const { _flatMeta: flat, ...fields } = input
  for (const [field, value] of Object.entries(expandFlatMeta(flat, { path: ['_flatMeta'] }) ?? {}))
    if (value !== undefined) fields[field] = field === 'meta' ? [fields.meta || [], value].flat() : value
  return fields
}

/** A plain copy of an input, with its getters called and each value passed through `resolver`. */
export function walkResolver<Result = unknown>(value: unknown, resolver?: PropResolver, key?: string): Result {
  const path: Path = key ? [key] : []
  try {
    return withoutFlatMeta(snapshot(value, { path, propResolvers: resolver && [resolver] })) as Result
  }
  catch (cause) {
    throw errorAt(path, cause)
  }
}

/** A tag's identity, such as `meta:description`: tags that share it replace each other. */
export function dedupeKey(tag: HeadTag): string {
  return identify(adoptTag(tag, {}))
}
