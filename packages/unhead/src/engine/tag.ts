import type { EntryOptions, Handler, Prop, Props, Tag } from '../types/engine'
import type { HeadTag, TagKey } from '../types/tag'

export type { Handler, Prop, Props, Tag }

/** An empty tag. It has every common field, so that all tags have one shape. */
export function createTag(name: TagKey, origin: EntryOptions, props: Props = {}): Tag {
  return {
    tag: name,
    props,
    key: undefined,
    textContent: undefined,
    innerHTML: undefined,
    tagPosition: origin.tagPosition,
    tagPriority: origin.tagPriority,
    tagDuplicateStrategy: origin.tagDuplicateStrategy,
    processTemplateParams: origin.processTemplateParams,
    identity: '',
    weight: 0,
    hiddenClasses: undefined,
    list: undefined,
    root: undefined,
    origin,
  }
}

/** A copy of a tag with one attribute changed. */
export function withProp(tag: Tag, name: string, value: Prop): Tag {
  const props = { ...tag.props }
  props[name] = value
  return tag.withProps?.(props, name) ?? { ...tag, props }
}

/** An attribute's text, or nothing when it is bare, removed or absent. */
export function textOf(value: Props[string]): string {
  return typeof value === 'string' ? value : ''
}

/** Whether an attribute is written. */
export function isSet(value: Props[string]): boolean {
  return value === '' || !!value
}

/** Whether the tag holds attributes of `<html>` or `<body>`. */
export function isAttributes({ tag }: { tag: string }): boolean {
  return tag === 'htmlAttrs' || tag === 'bodyAttrs'
}

/** Whether a name is that of the title or its template, which hold only text. */
export function isTitle(name: string): name is 'title' | 'titleTemplate' {
  return name === 'title' || name === 'titleTemplate'
}

/** Whether elements of this name carry their key in the HTML, as `data-hid`. */
export function isKeyedInHtml(name: string): boolean {
  return name === 'link' || name === 'style' || name === 'script' || name === 'noscript'
}

/** Whether the tag comes from the defaults or a template, rather than from an entry or a hook. */
export function isFallback({ origin }: Tag): boolean {
  return (origin.rank ?? 0) < 0
}

/** Whether the tag only configures others. */
export function isSetting({ tag }: Tag): boolean {
  return tag === 'titleTemplate' || tag === 'templateParams'
}

/** Whether the tag has nothing to show. It still wins its identity, which is how `null` removes a tag. */
export function isBlank({ tag, props, textContent, innerHTML }: Tag): boolean {
  if (tag === 'meta') return !props.content && !props.charset
  if (tag === 'link') return !isSet(props.href) && !props.imagesrcset
  if (tag === 'title') return !textContent
  if (tag === 'htmlAttrs' || tag === 'bodyAttrs' || textContent || innerHTML) return false
  return !Object.keys(props).some(name => name !== 'data-hid' && isSet(props[name]))
}

/** Tags under the looser type that hooks and other user code see. */
export function toPublic(tags: readonly Tag[]): HeadTag[] {
  return tags as unknown as HeadTag[]
}

/** Whether the tag is an element of `<head>`. */
export function isInHead(tag: Tag): boolean {
  return !isAttributes(tag) && positionOf(tag) === 'head'
}

/** Whether the tag is a noscript that ends the head when scripts are off: one with more than links, metas and styles. */
export function endsHead({ tag, textContent, innerHTML }: Tag): boolean {
  return tag === 'noscript' && !!(textContent || `${innerHTML ?? ''}`.replace(/[\t\n\f\r ]|<!--.*?(?:-->|$)|<style[\s>].*?(?:<\/style>|$)|<(?:link|meta)[\s/][^>]*>?/gis, ''))
}

/** Where the tag goes. A title and a base only work in the head. What a template has in its head stays there. */
export function positionOf(tag: Tag): 'head' | 'bodyOpen' | 'bodyClose' {
  const { tag: name, tagPosition } = tag
  if ((tagPosition === 'bodyOpen' || tagPosition === 'bodyClose') && name !== 'title' && name !== 'base') return tagPosition
  return endsHead(tag) && !isFallback(tag) ? 'bodyOpen' : 'head'
}
