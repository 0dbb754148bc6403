import type { DomElement } from './dom'
import type { HeadTag } from './tag'

/** What a hook may return. Rendering never waits for it. */
export type HookResult = unknown

/** The strings that go into a page. */
export interface SSRHeadPayload {
  headTags: string
  bodyTags: string
  bodyTagsOpen: string
  htmlAttrs: string
  bodyAttrs: string
}

/** Options for one server render. */
export interface RenderSSRHeadOptions {
  /** Joins tags with nothing instead of a line break. */
  omitLineBreaks?: boolean
  /** Tags to print in place of the head's own. */
  resolvedTags?: HeadTag[]
  tagWeight?: (tag: HeadTag) => number
}

/** Lets a hook call a render off. */
export interface ShouldRenderContext {
  shouldRender: boolean
}

/** The winning tags in order, and the same tags by identity. */
export interface TagResolveContext {
  tags: HeadTag[]
  readonly tagMap: Map<string, HeadTag>
}

/** A tag with the element that shows it. */
export interface DomRenderTagContext extends ShouldRenderContext {
  tag: HeadTag
  id: string
  $el?: DomElement
}

/** Hooks around a DOM pass. */
export interface DOMHeadHooks {
  'dom:beforeRender': (context: ShouldRenderContext & { tags: HeadTag[] }) => HookResult
  'dom:rendered': (context: { renders: DomRenderTagContext[] }) => HookResult
}

/** Hooks around a server render. */
export interface SSRHeadHooks {
  'ssr:beforeRender': (context: ShouldRenderContext) => HookResult
  'ssr:render': (context: { tags: HeadTag[], options: RenderSSRHeadOptions }) => HookResult
  'ssr:rendered': (context: { tags: HeadTag[], html: SSRHeadPayload }) => HookResult
}
