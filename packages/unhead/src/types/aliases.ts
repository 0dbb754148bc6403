// Names that Unhead exports for parts of other types, so that code which imports them compiles.
import type { DomElement } from './dom'
import type { HeadEntry } from './entry'
import type { CreateHeadOptions } from './head'
import type { ShouldRenderContext, SSRHeadPayload } from './hooks'
import type { ResolvableHead, TemplateParams } from './input'
import type { HeadTag } from './tag'

/** What a `dom:beforeRender` listener gets. */
export interface DomBeforeRenderCtx extends ShouldRenderContext { tags: HeadTag[] }
/** What an `entries:resolve` listener gets. */
export interface EntryResolveCtx<Input = ResolvableHead> { tags: HeadTag[], entries: HeadEntry<Input>[] }
/** What an `ssr:rendered` listener gets. */
export interface SSRRenderContext { tags: HeadTag[], html: SSRHeadPayload }
/** What a listener of a synchronous hook returns. */
export type SyncHookResult = void
/** A plugin object, apart from its key. */
export type HeadPluginOptions = CreateHeadOptions
/** An input that may have template params. */
export interface HasTemplateParams { templateParams?: TemplateParams }
/** Names of a tag's fields. */
export type HeadTagKeys = (keyof HeadTag)[]
/** The input field that holds the keys of `useSeoMeta`. */
export type InternalTagKey = '_flatMeta'
/** Functions that undo changes, by name. */
export type SideEffectsRecord = Record<string, () => void>
/** Unhead's record of a document. No head here has one. */
export interface DomState { _t: string, _p: SideEffectsRecord, _s: SideEffectsRecord, _e: Map<string, DomElement> }
