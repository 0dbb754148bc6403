import { isBlank, type Tag, textOf } from '../engine/tag'
import { rawText } from '../engine/text'
import { isCodeType } from './elements'

/** What must stay the same for one element to serve two tags. A script that runs does so once. */
function codeOf(tag: Tag): string | false {
  const type = textOf(tag.props.type)
  return tag.tag === 'script' && isCodeType(type) && `${type.replace('text/javascript', '')} ${textOf(tag.props.src)} ${rawText(tag)}`
}

/**
 * Whether an element that shows `old` can be rewritten to show `tag`. Attributes that only the document has, such as
 * `integrity`, describe the old URL or content, so an element that has any does not get another.
 */
export function canRewrite(element: HTMLElement, old: Tag, tag: Tag, known: (name: string) => unknown): boolean {
  const isSameThing = old.props.href === tag.props.href && old.props.content === tag.props.content
  return old.tag === tag.tag && !isBlank(tag) && codeOf(old) === codeOf(tag)
    && (isSameThing || element.getAttributeNames().every(name => name in tag.props || known(name) || /^(?:data-|(?:id|class|style|nonce)$)/.test(name)))
}
