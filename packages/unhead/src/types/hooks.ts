import type { HeadEntry, Unhead } from './head'
import type { HeadTag } from './tag'
import type { ScriptInstance } from './use-script'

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
  $el?: Element
}

/** Hooks of every head. */
export interface CoreHeadHooks {
  /** An entry was pushed, patched or disposed. */
  'entries:updated': (head: Unhead, entry: HeadEntry) => HookResult
  /** A render starts. Tags added to `tags` take part in it, ahead of the entries' own. */
  'entries:resolve': (context: { entries: HeadEntry[], tags: HeadTag[] }) => HookResult
  /** One entry's input has become tags. The result is kept until the entry changes. */
  'entries:normalize': (context: { entry: HeadEntry, tags: HeadTag[] }) => HookResult
  'tags:beforeResolve': (context: TagResolveContext) => HookResult
  'tags:resolve': (context: TagResolveContext) => HookResult
  'tags:afterResolve': (context: TagResolveContext) => HookResult
  /** The status of a script from `useScript` has changed. */
  'script:updated': (context: { script: ScriptInstance }) => HookResult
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

/** The hooks that a client head calls. */
export type ClientHeadHooks = CoreHeadHooks & DOMHeadHooks
/** The hooks that a server head calls. */
export type ServerHeadHooks = CoreHeadHooks & SSRHeadHooks
/** Every hook by name. Augment it to add your own. */
export interface HeadHooks extends CoreHeadHooks, DOMHeadHooks, SSRHeadHooks {}

/** The listeners of one head. */
export interface Hooks {
  /** Adds a listener and returns its remover. */
  hook: <Name extends keyof HeadHooks>(name: Name, listener: HeadHooks[Name]) => () => void
  removeHook: <Name extends keyof HeadHooks>(name: Name, listener: HeadHooks[Name]) => void
  /** Calls the listeners in order, at once. Returns a promise if any of them did. */
  callHook: <Name extends keyof HeadHooks>(name: Name, ...values: Parameters<HeadHooks[Name]>) => Promise<unknown> | undefined
  /** @internal */
  listeners: { [Name in keyof HeadHooks]?: HeadHooks[Name][] }
}
