import { isBlank, positionOf, type Tag } from '../engine/tag'
import type { SSRHeadPayload } from '../types/hooks'
import { declaresCharset } from './charset'
import { PrecompiledTag } from './quick/precompiled'
import { printProps, printTag } from './print'

/** Elements as HTML, one to a line. Each joined string costs twice, now and when the page is flattened, so there are few. */
function printLines(tags: readonly Tag[]): string {
  let html = ''
  let unclosed = ''
  for (const tag of tags) {
    if (tag instanceof PrecompiledTag && html) {
      const { template } = tag
      html = html + (unclosed === '">' ? template.closeAndBefore : unclosed + template.before) + tag.escaped
      unclosed = template.after
    }
    else {
      html = (html && html + `${unclosed}\n`) + printTag(tag)
      unclosed = ''
    }
  }
  return html + unclosed
}

/** The bytes from the first tag to the charset's end: 1,024, less room for a doctype and the `html` and `head` tags. */
const ROOM_FOR_CHARSET = 800

/** Moves the charset to the front if the tags before it, such as a long policy, leave a browser no chance to find it. */
export function keepCharsetEarly(head: Tag[], htmlAttrs: string): void {
  const index = head.findIndex(declaresCharset)
  if (index > 0 && new TextEncoder().encode(htmlAttrs + printLines(head.slice(0, index + 1))).length > ROOM_FOR_CHARSET) head.unshift(...head.splice(index, 1))
}

/** Resolved tags as the five strings of a page. */
export function printTags(tags: readonly Tag[], separator: string): SSRHeadPayload {
  const head: Tag[] = []
  let bodyTags = ''
  let bodyTagsOpen = ''
  let htmlAttrs = ''
  let bodyAttrs = ''
  for (const tag of tags) {
    if (tag instanceof PrecompiledTag) head.push(tag)
    else if (tag.tag === 'htmlAttrs') htmlAttrs += printProps(tag.props)
    else if (tag.tag === 'bodyAttrs') bodyAttrs += printProps(tag.props)
    else if (isBlank(tag)) continue
    else if (positionOf(tag) === 'head') head.push(tag)
    else if (positionOf(tag) === 'bodyOpen') bodyTagsOpen = (bodyTagsOpen && bodyTagsOpen + separator) + printTag(tag)
    else bodyTags = (bodyTags && bodyTags + separator) + printTag(tag)
  }
  keepCharsetEarly(head, htmlAttrs)
  return { headTags: separator ? printLines(head) : head.map(printTag).join(''), bodyTags, bodyTagsOpen, htmlAttrs, bodyAttrs }
}
