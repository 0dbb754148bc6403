import { exposeTemplateParams } from '../compat/template-params'
import { type Tag, withProp } from '../engine/tag'
import { isJson } from '../engine/text'
import { patternOf, type TitleParts } from '../engine/title'
import type { AnyHead, HeadPlugin } from '../types/head'
import { escapeJson, fillParams } from './params'
import { tagsListener } from './listener'

/** Makes text inert inside any string of a script, style or noscript. */
function escapeUntrusted(tag: Tag, text: string): string {
  return text.replace(/[^\w ,.\u00A0-\u2027\u202A-\uFFFF-]/g, (character) => {
    const code = character.charCodeAt(0).toString(16).padStart(4, '0')
    return tag.tag === 'script' ? `\\u${code}` : tag.tag === 'style' ? `\\00${code}` : `&#x${code};`
  })
}

function fillTags(tags: Tag[], title: TitleParts, head?: AnyHead): Tag[] {
  const params: Record<string, unknown> = tags.find(tag => tag.tag === 'templateParams')?.props ?? {}
  const own = title.page?.textContent ?? ''
  const pageTitle = title.page?.processTemplateParams === false ? own : fillParams(String(params.pageTitle ?? own), params, undefined)
  if (head) exposeTemplateParams(head, params, pageTitle)

  return tags.map((tag) => {
    if (tag.processTemplateParams === false) return tag
    if (tag.tag === 'title') {
      const pattern = patternOf(tag, title)
      const text = pattern === undefined ? fillParams(tag.textContent ?? '', params, undefined) : fillParams(pattern, params, pageTitle)
      return text === tag.textContent ? tag : { ...tag, textContent: text }
    }
    // The attribute in which params work unasked.
    const name = tag.tag === 'meta' ? 'content' : tag.tag === 'link' ? 'href' : tag.tag === 'htmlAttrs' && 'lang'
    const value = name === 'content' ? tag.props.content : name === 'href' ? tag.props.href : name && tag.props.lang
    if (name) return typeof value === 'string' && value.includes('%') ? withProp(tag, name, fillParams(value, params, pageTitle)) : tag
    const field = tag.textContent ? 'textContent' : 'innerHTML'
    const text = tag[field]
    if (!tag.processTemplateParams || typeof text !== 'string') return tag
    if (isJson(tag)) return { ...tag, [field]: fillParams(text, params, pageTitle, escapeJson) }
    const isCode = tag.tag !== 'noscript' || field === 'innerHTML'
    return { ...tag, [field]: fillParams(text, params, isCode && title.page?.origin._safe ? escapeUntrusted(tag, pageTitle) : pageTitle) }
  })
}

/**
 * Fills `%name` from `templateParams` into titles, metas, links and `lang`.
 * @example
 * head.use(TemplateParamsPlugin)
 * useHead(head, { titleTemplate: '%s %separator %site', templateParams: { site: 'Shop' } })
 */
export const TemplateParamsPlugin: HeadPlugin = {
  key: 'template-params',
  hooks: { 'tags:resolve': /* @__PURE__ */ tagsListener(fillTags) },
}
