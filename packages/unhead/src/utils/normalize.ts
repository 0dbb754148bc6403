import { errorAt } from '../engine/errors'
import { normalize } from '../engine/normalize'
import type { Tag } from '../engine/tag'
import type { Normalizer, PropResolver } from '../types/engine'
import type { HeadTag } from '../types/tag'
import { DupeableTags, TagConfigKeys } from './constants'

/** The fields of a tag that its input has given, without the engine's own. */
function toPlainTag(tag: Tag): HeadTag {
  const given = Object.entries(tag).filter(([field, value]) => value !== undefined && TagConfigKeys.has(field))
  return { tag: tag.tag, props: tag.props as HeadTag['props'], ...Object.fromEntries(given) }
}

function readTags(input: unknown, propResolvers?: readonly PropResolver[]): HeadTag[] {
  const state: Normalizer = { path: [], origin: {}, tags: [], propResolvers }
  try {
    normalize(input, state)
  }
  catch (cause) {
    throw errorAt(state.path, cause)
  }
  return state.tags.map(toPlainTag)
}

/** The tags of an input, in its order, with getters called and nothing deduped. */
export function normalizeEntryToTags(input: unknown, propResolvers?: readonly PropResolver[]): HeadTag[] {
  const tags = readTags(input, propResolvers)
  for (const { tag, key, props } of tags) if (key && DupeableTags.has(tag)) props['data-hid'] = key
  return tags
}

/** Writes one tag's input into `tag`: attributes go to its `props`, and fields such as `key` to the tag itself. */
export function normalizeProps(tag: HeadTag, input: Record<string, unknown> | undefined): HeadTag {
  // Several contents stay a list, since there is only one tag to hold them.
  const contents = Array.isArray(input?.content) && { content: input.content }
  const [{ props, ...fields } = tag] = readTags({ [tag.tag]: input && { ...input, ...contents && { content: '' } } })
  return Object.assign(tag, fields, { props: Object.assign(tag.props ?? {}, props, contents) })
}
