import type { HeadEntryOptions } from '../types/head'
import type { HeadTag, TagKey } from '../types/tag'

/** An event handler given as an `on*` value. */
export type Handler = (event: Event) => unknown

/** A normalized attribute: text, `true` when bare, `null` or `false` when removed, or a handler. */
export type Prop = string | boolean | null | Handler

/** Normalized attributes. In `style`, an empty value removes that property. */
export interface Props {
  [name: string]: Prop | Set<string> | Map<string, string> | undefined
  class?: Set<string> | null
  style?: Map<string, string> | null
}

/** What the engine made of a meta or link, around a stand-in for its content or href. */
export interface Mould {
  /** The identity up to the value, and behind it if the value is a part of it. */
  identity: string
  identityEnd: string | undefined
  /** The sketch of `identity`. */
  sketch: number
  weight: number
  repeatable: boolean
  /** A line break and the HTML up to the value, and the HTML behind it. */
  lead: string
  trail: string
  /** `lead` with the usual trail of the tag before it. */
  closingLead: string
}

/** A tag inside the engine. Once its entry is normalized it never changes, so renders can share it. */
export interface Tag extends Pick<HeadTag, 'tag' | 'key' | 'textContent' | 'innerHTML' | 'tagPosition' | 'tagPriority' | 'tagDuplicateStrategy' | 'processTemplateParams'> {
  props: Props
  identity: string
  weight: number
  /** Classes given as `false`, which weaker entries and the document lose too. */
  hiddenClasses: Set<string> | undefined
  /** For a value of a repeated meta, the identity of the first one: they win and lose together. */
  list: string | undefined
  /** For a structured property that came without its root, the identity of that root. */
  root: string | undefined
  /** The options of the entry that the tag came from: one object for each entry. */
  origin: HeadEntryOptions
  /** Set by the server's short cut: the tag is `value` in its mould for as long as it has these very `props`. */
  cast: { props: Props, value: string, mould: Mould } | undefined
  /** The Trusted Types values that its text and attributes were given as. Few tags have the field. */
  trusted?: object[]
  /** A script's schema.org nodes, which are for a plugin to read and are never written. Few tags have the field. */
  nodes?: object
}

/** An empty tag. Every tag is made here, so that all have one shape. */
export function createTag(name: TagKey, origin: HeadEntryOptions, props: Props = {}): Tag {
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
    cast: undefined,
  }
}

/** A copy of a tag with one attribute changed. */
export function withProp(tag: Tag, name: string, value: Prop): Tag {
  const props = { ...tag.props }
  props[name] = value
  return { ...tag, props }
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
export function isAttributes({ tag }: Tag): boolean {
  return tag === 'htmlAttrs' || tag === 'bodyAttrs'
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

/** Where the tag goes. A title and a base only work in the head. */
export function positionOf({ tag, tagPosition }: Tag): 'head' | 'bodyOpen' | 'bodyClose' {
  return (tagPosition === 'bodyOpen' || tagPosition === 'bodyClose') && tag !== 'title' && tag !== 'base' ? tagPosition : 'head'
}
