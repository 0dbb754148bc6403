import { nonceKind } from '../engine/nonce'
import { isBlank, type Tag, textOf } from '../engine/tag'
import { rawText } from '../engine/text'
import { isCodeType, isManaged } from './elements'
import type { Slot } from './state'

/** What must stay the same for one element to serve two tags. A script that runs does so once, and only a new element gets a nonce. */
function codeOf(tag: Tag): string | undefined {
  const type = textOf(tag.props.type)
  return tag.tag === 'script' && isCodeType(type) ? `${type.replace('text/javascript', '')}\n${textOf(tag.props.src)}\n${rawText(tag)}` : nonceKind(tag)
}

/**
 * Whether a slot's element can be rewritten to show another tag. Attributes that only the document has, such as
 * `integrity`, describe the old URL or content, so an element that has any does not get another.
 */
export function canRewrite(tag: Tag, slot: Slot): boolean {
  return slot.tag.tag === tag.tag && !isBlank(tag) && codeOf(slot.tag) === codeOf(tag) && (
    (slot.tag.props.href === tag.props.href && slot.tag.props.content === tag.props.content)
    || slot.element!.getAttributeNames().every(name => name in tag.props || slot.written.has(name) || /^(?:data-|on|(?:id|class|style|nonce)$)/.test(name))
    || isManaged(slot.element!))
}
