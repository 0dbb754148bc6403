import type { DataKeys, GlobalAttributes, HttpEventAttributes, RequestAttributes } from './attributes'
import type { InnerContent, InnerContentVal } from './fields'
import type { ImportMapConfig, SpeculationRules } from './script-data'
import type { TrustedUrl } from './trusted'
import type { Booleanable, Content, Optional, Suggest, Without } from './values'

/** The script types that browsers and crawlers give a meaning. */
export type KnownScriptType
  = '' | 'text/javascript' | 'module' | 'importmap' | 'speculationrules' | 'application/json' | 'application/ld+json'

/** A `type` that `defineScript` has checked. The mark exists only in the type. */
type CheckedType = string & { readonly checkedBy: 'defineScript' }

/** `text/…` also covers templates, consent managers and Partytown. */
type ClassicType = '' | 'text/javascript' | 'application/javascript' | `text/${string}`

/** The events of a `<script>`. */
export type ScriptHttpEvents = HttpEventAttributes

/** The attributes that any `<script>` may have. */
export interface ScriptBase extends GlobalAttributes, RequestAttributes, HttpEventAttributes, DataKeys,
  Optional<'async' | 'defer' | 'nomodule' | 'noModule', Booleanable> {
  charset?: string
}

/** A `<script>` with any mix of attributes. */
export interface GenericScript extends ScriptBase, InnerContent {
  'src'?: string
  'type'?: Suggest<KnownScriptType>
  /** The AMP component that the script defines. */
  'custom-element'?: string
}

interface LoadedScript extends ScriptBase, Without<keyof InnerContent> {
  src: string | TrustedUrl
}

/** A classic script loaded from `src`. */
export interface ExternalScript extends LoadedScript { type?: ClassicType }

/** A module loaded from `src`. */
export interface ModuleScript extends LoadedScript { type: 'module' }

/** A browser ignores these attributes on a script with its own text. */
type Inline<T> = ScriptBase & Without<'src' | 'defer' | 'integrity'> & Content<T>

/** A classic script with its own text. */
export type InlineScript = Inline<InnerContentVal> & { type?: ClassicType, async?: never }

/** A module with its own text. */
export type InlineModuleScript = Inline<string> & { type: 'module' }

/** Structured data for search engines. */
export type JsonLdScript = Inline<InnerContentVal> & { type: 'application/ld+json' }

/** Data for the page's own code. */
export type ApplicationJsonScript = Inline<InnerContentVal> & { type: 'application/json' }

/** An import map. */
export type ImportMapScript = Inline<string | ImportMapConfig> & { type: 'importmap' }

/** Rules for prefetching and prerendering. */
export type SpeculationRulesScript = Inline<string | SpeculationRules> & { type: 'speculationrules' }

interface CheckedScript extends GenericScript { type: CheckedType }

/** A `<script>`. */
export type Script =
  | ExternalScript | ModuleScript | InlineScript | InlineModuleScript
  | JsonLdScript | ApplicationJsonScript | ImportMapScript | SpeculationRulesScript | CheckedScript

/** What `defineScript` demands of `T`: the rules of its `type`, unless that is a custom one. */
export type InferScript<T>
  = [T] extends [{ type: infer Type }] ? [Type] extends [KnownScriptType] ? Script : GenericScript : Script

/** What `defineScript` returns: `T`, valid as a `Script`. */
export type DefinedScript<T> = [T] extends [Script] ? T : T & { type: CheckedType }
