import type { MergeHead, Meta, MetaFlat } from 'unhead/types'
import { unpackMeta, walkResolver } from 'unhead/utils'
import type { Head } from './define'
import { generateTags } from './generate'
import { tagDedupeKey } from './steps'
import { childrenOf, type HeadTag } from './tag'

const HEAD_FIELD = /^(?:title(?:Template)?|templateParams|base|meta|link|style|(?:no)?script|(?:html|body)Attrs)$/
const CRITICAL: MetaFlat = { charset: 'utf-8', viewport: 'initial-scale=1, width=device-width' }
const ROBOTS: MetaFlat = { robots: 'max-snippet:-1, max-image-preview:large, max-video-preview:-1' }

function toTag(meta: Meta): HeadTag {
  return { tag: 'meta', props: { ...meta } }
}

/** The metas of `flat` that `tags` lack. One that is there with `null` was removed on purpose, and stays out. */
function missingFrom(tags: HeadTag[], flat: MetaFlat): Meta[] {
  const present = new Set(tags.map(tagDedupeKey))
  if (present.has('meta:content-type') || tags.some(({ props }) => props.charset === null)) present.add('charset')
  return unpackMeta(flat).filter(meta => !present.has(tagDedupeKey(toTag(meta))))
}

function socialShare(tags: HeadTag[], hasCard: boolean): MetaFlat {
  const title = tags.findLast(({ tag }) => tag === 'title')
  const description = tags.findLast(tag => tagDedupeKey(tag) === 'meta:description')?.props.content
  return {
    ogTitle: (title && childrenOf(title)) || undefined,
    ogDescription: description ? `${description}` : undefined,
    twitterCard: hasCard ? 'summary_large_image' : undefined,
  }
}

/** A plain copy of the input whose flat keys have become metas. */
function toHead<Extra extends MergeHead>(input: Head<Extra> & MetaFlat): Head<Extra> {
  if (typeof input !== 'object' || Array.isArray(input)) throw new TypeError('[unhead] The head is not an object. Pass one such as { title }.')
  const entries = Object.entries(walkResolver<object | null>(input) ?? {})
  const head: Head<Extra> = Object.fromEntries(entries.filter(([key]) => HEAD_FIELD.test(key)))
  const flat = unpackMeta(Object.fromEntries(entries.filter(([key]) => !HEAD_FIELD.test(key))))
  return addMetas(head, flat)
}

function addMetas<Extra extends MergeHead>(head: Head<Extra>, metas: Meta[]): Head<Extra> {
  // Our metas cannot know the caller's extra fields.
  return { ...head, meta: [head.meta, metas].flat().filter(Boolean) as Head<Extra>['meta'] }
}

function fill<Extra extends MergeHead>(head: Head<Extra>, flat: MetaFlat): Head<Extra> {
  const given = (head.meta ?? []).filter((meta: Meta) => meta.content !== undefined || 'charset' in meta || 'charSet' in meta)
  return addMetas(head, missingFrom(given.map(toTag), flat))
}

/** A copy of a head with a charset, a viewport and permissive `robots`, where it has none. */
export function withDefaults<Extra extends MergeHead = MergeHead>(input: Head<Extra> & MetaFlat = {}): Head<Extra> {
  return fill(toHead<Extra>(input), { ...CRITICAL, ...ROBOTS })
}

/** A copy of a head with `og:title`, `og:description` and `twitter:card`, where it has none. */
export function inferSocialShare<Extra extends MergeHead = MergeHead>(input: Head<Extra> & MetaFlat = {}): Head<Extra> {
  const head = toHead<Extra>(input)
  return fill(head, socialShare(generateTags({ title: head.title, meta: head.meta }), true))
}

/**
 * `withDefaults` and `inferSocialShare` in one. Flat keys such as `description` become metas.
 * @example
 * generateHtml(resolveSeoHead({ title: 'Shoes', description: 'Red ones.' }))
 */
export function resolveSeoHead<Extra extends MergeHead = MergeHead>(input: Head<Extra> & MetaFlat = {}): Head<Extra> {
  return inferSocialShare<Extra>(withDefaults<Extra>(input))
}

function append<Tags extends HeadTag[]>(tags: Tags, flatOf: () => MetaFlat): Tags {
  if (!Array.isArray(tags)) throw new TypeError('[unhead] Expected a list of tags. Pass what generateTags() returns.')
  tags.push(...missingFrom(tags, flatOf()).map(toTag))
  return tags
}

/** Appends a charset and a viewport to a list that lacks them, and returns that list. */
export function ensureCriticalTags<Tags extends HeadTag[]>(tags: Tags): Tags {
  return append(tags, () => CRITICAL)
}

/** Appends `og:title`, `og:description`, `robots` and, for an image, `twitter:card` to a list that lacks them. */
export function inferSeoMetaTags<Tags extends HeadTag[]>(tags: Tags): Tags {
  const isImage = (tag: HeadTag): boolean => /^meta:(?:og|twitter):image(?::key:|$)/.test(tagDedupeKey(tag))
  return append(tags, () => ({ ...socialShare(tags, tags.some(isImage)), ...ROBOTS }))
}
