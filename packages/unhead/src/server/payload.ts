import { isBlank, positionOf, type Tag } from '../engine/tag'
import type { SSRHeadPayload } from '../types/hooks'
import { PrecompiledTag } from './precompiled'
import { escapeAttribute, printProps, printTag } from './print'

/** Elements as HTML, one to a line. Each joined string costs twice, now and when the page is flattened, so there are few. */
function printLines(tags: readonly Tag[]): string {
  let html = ''
  let unclosed = ''
  for (const tag of tags) {
    if (tag instanceof PrecompiledTag && html) {
      const { template } = tag
      html = html + (unclosed === '">' ? template.closeAndBefore : unclosed + template.before) + escapeAttribute(tag.value)
      unclosed = template.after
    }
    else {
      html = (html && html + `${unclosed}\n`) + printTag(tag)
      unclosed = ''
    }
  }
  return html + unclosed
}

/** Resolved tags as the five strings of a page. */
export function printTags(tags: readonly Tag[], separator: string): SSRHeadPayload {
  const head: Tag[] = []
  let [bodyTags, bodyTagsOpen, htmlAttrs, bodyAttrs] = ['', '', '', '']
  for (const tag of tags) {
    if (tag instanceof PrecompiledTag) head.push(tag)
    else if (tag.tag === 'htmlAttrs') htmlAttrs += printProps(tag.props)
    else if (tag.tag === 'bodyAttrs') bodyAttrs += printProps(tag.props)
    else if (isBlank(tag)) continue
    else if (positionOf(tag) === 'head') head.push(tag)
    else if (positionOf(tag) === 'bodyOpen') bodyTagsOpen = (bodyTagsOpen && bodyTagsOpen + separator) + printTag(tag)
    else bodyTags = (bodyTags && bodyTags + separator) + printTag(tag)
  }
  return { headTags: separator ? printLines(head) : head.map(printTag).join(''), bodyTags, bodyTagsOpen, htmlAttrs, bodyAttrs }
}
