import type { HeadRenderer } from '../types/head'
import type { RenderSSRHeadOptions, SSRHeadPayload } from '../types/hooks'
import type { HeadTag } from '../types/tag'
import { renderSSRHead } from './render'
import { propsToString, tagToString } from './strings'

/**
 * `renderSSRHead` with its options fixed.
 * @example
 * const head = createUnhead(createServerRenderer({ omitLineBreaks: true }))
 */
export function createServerRenderer(options?: RenderSSRHeadOptions): HeadRenderer<SSRHeadPayload> {
  return head => renderSSRHead(head, options)
}

/** Tags as the five strings of a page, in the order given. Nothing is deduped or dropped, and no hook is called. */
export function ssrRenderTags(tags: readonly HeadTag[], options?: RenderSSRHeadOptions): SSRHeadPayload {
  const attributes = { htmlAttrs: {}, bodyAttrs: {} }
  const elements: Record<'head' | 'bodyOpen' | 'bodyClose', string[]> = { head: [], bodyOpen: [], bodyClose: [] }
  for (const tag of tags) {
    if (tag.tag === 'htmlAttrs' || tag.tag === 'bodyAttrs') Object.assign(attributes[tag.tag], tag.props)
    else (elements[tag.tagPosition || 'head'] ?? elements.head).push(tagToString(tag))
  }
  const separator = options?.omitLineBreaks ? '' : '\n'
  return {
    headTags: elements.head.join(separator),
    bodyTags: elements.bodyClose.join(separator),
    bodyTagsOpen: elements.bodyOpen.join(separator),
    htmlAttrs: propsToString(attributes.htmlAttrs),
    bodyAttrs: propsToString(attributes.bodyAttrs),
  }
}
