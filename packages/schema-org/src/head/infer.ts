import { isObject, type Tag, textOf, type TitleParts } from 'unhead/internal'
import type { HeadEntry } from 'unhead/types'
import { processTemplateParams } from 'unhead/utils'
import type { MetaInput } from '../types'

/** The param that each tag gives, by the tag's identity. */
const PARAMS = new Map<string, keyof MetaInput>([
  ['htmlAttrs', 'inLanguage'],
  ['title', 'title'],
  ['meta:description', 'description'],
  ['meta:og:image', 'image'],
  ['canonical', 'url'],
])

/** Whether the tag gives one of the params. */
export function givesParam(tag: Tag): boolean {
  return PARAMS.has(tag.identity)
}

/** The values of `%name` tokens, with the page's own title among them. */
export function templateParamsOf(tags: Tag[], { page }: TitleParts): Record<string, string> {
  const params = tags.find(tag => tag.tag === 'templateParams')?.props as Record<string, string> | undefined
  const title = params?.pageTitle ?? page?.textContent ?? ''
  return { ...params, pageTitle: page?.processTemplateParams === false ? title : processTemplateParams(title, { ...params, pageTitle: '%s' }) }
}

/** A page's `url` takes the place of its `path` as well. */
function setParam(params: Record<string, unknown>, key: keyof MetaInput, value: unknown): void {
  params[key] = value
  if (key === 'url') params.path = undefined
}

/**
 * The params of one render. The resolved tags beat `config`; between a tag and `templateParams.schemaOrg`, the later
 * entry wins. `pageTitle` is the title without its template, and `language` that of a page whose entries name none.
 */
export function inferParams(config: MetaInput, entries: HeadEntry<unknown>[], paramTags: Tag[], pageTitle: string | undefined, language: string | undefined): [inferred: MetaInput, given: object] {
  const given: Record<string, unknown> = {}
  let namesLanguage = false
  for (const { tags, options } of entries) {
    for (const tag of tags) {
      const key = PARAMS.get(tag.identity)
      if (tag.tag === 'templateParams' && isObject(tag.props.schemaOrg)) Object.assign(given, tag.props.schemaOrg)
      if (!key || options.rank < 0 || (key === 'inLanguage' && tag.props.lang === undefined)) continue
      namesLanguage ||= key === 'inLanguage'
      setParam(given, key, undefined)
    }
  }
  const inferred: Record<string, unknown> = { ...config }
  for (const { identity, props, textContent, origin } of paramTags) {
    const key = PARAMS.get(identity)!
    const value = key === 'title' ? pageTitle || textContent : textOf(props.content ?? props.href ?? props.lang)
    if (key === 'inLanguage' && !namesLanguage) language = value || language
    // The client never sees a template's tags as entries, and both sides must write the same graph.
    else if (value && (origin.rank ?? 0) >= 0) setParam(inferred, key, value)
  }
  if (!namesLanguage) inferred.inLanguage ??= language
  return [inferred, given]
}
