import type { BodyAttributes, HtmlAttributes } from './attributes'
import type { Base, Noscript, Style } from './elements'
import type { InnerContent, ProcessesTemplateParams, ResolvesDuplicates, TagPosition, TagPriority, TemplateParams } from './fields'
import type { MetaFlat } from './flat-meta'
import type { Link } from './link'
import type { Meta } from './meta'
import type { Box, MaybeBoxed, Resolvable, ResolvableInside, ResolvableProperties, ResolvableValue } from './resolvable'
import type { Script } from './script'
import type { Optional, Stringable } from './values'

// Without `object`, TypeScript would refuse an augmentation that shares no property with these optional ones.
type Ordered = object & TagPriority
type Deduplicated = Ordered & ResolvesDuplicates & ProcessesTemplateParams
type Placed = Deduplicated & TagPosition

interface BuiltInFields extends
  Record<'title' | 'titleTemplate', Ordered & ProcessesTemplateParams>,
  Record<'base' | 'meta' | 'htmlAttrs' | 'bodyAttrs', Deduplicated>,
  Record<'link' | 'style' | 'script' | 'noscript', Placed> {}

/**
 * The fields that each kind of tag has beside its attributes. Augment it to add your own.
 *
 * @example
 * declare module 'unhead/types' {
 *   interface SchemaAugmentations { script: { consent?: 'ads' | 'analytics' } }
 * }
 */
export interface SchemaAugmentations extends BuiltInFields {}

/** The shape of a type argument that adds fields to tags for one head type, where augmenting would add them to all. */
export interface MergeHead extends Optional<keyof BuiltInFields, object> {}

/** All fields of one kind of tag: built in, augmented, and from `Extra`. */
export type TagFields<Kind extends keyof BuiltInFields, Extra extends MergeHead = MergeHead>
  = BuiltInFields[Kind] & SchemaAugmentations[Kind] & (Kind extends keyof Extra ? NonNullable<Extra[Kind]> : unknown)

/** Every field that any tag may have. */
export type TagUserProperties = ResolvableProperties<Placed & InnerContent>

/** A head of plain values: no getters, promises or containers. */
export interface SerializableHead<Extra extends MergeHead = MergeHead> {
  title?: string
  titleTemplate?: string
  templateParams?: TemplateParams
  base?: Base & TagFields<'base', Extra>
  meta?: (Meta & TagFields<'meta', Extra>)[]
  link?: (Link & TagFields<'link', Extra>)[]
  style?: (Style & TagFields<'style', Extra>)[]
  script?: (Script & TagFields<'script', Extra>)[]
  noscript?: (Noscript & TagFields<'noscript', Extra>)[]
  htmlAttrs?: HtmlAttributes & TagFields<'htmlAttrs', Extra>
  bodyAttrs?: BodyAttributes & TagFields<'bodyAttrs', Extra>
}

type Item<T> = T extends readonly (infer Inner)[] ? Inner : T

/** The plain input for one key of a head; for a list, that of one item. */
export type RawInput<Key extends keyof SerializableHead, Extra extends MergeHead = MergeHead>
  = Item<NonNullable<SerializableHead<Extra>[Key]>>

type Template = string | ((title?: string) => string | null | undefined)

/** A title: its text, or an object with the text and tag fields. */
export type ResolvableTitle<B extends Box = never, Extra extends MergeHead = MergeHead>
  = Resolvable<Stringable | ({ textContent: string | number } & TagFields<'title', Extra>), B>

/** A string with `%s`, a function of the title, or `null` to drop an earlier template. */
export type ResolvableTitleTemplate<B extends Box = never, Extra extends MergeHead = MergeHead>
  = MaybeBoxed<Template | ({ textContent: MaybeBoxed<Template, B> } & TagFields<'titleTemplate', Extra>), B>

/** Template params with resolvable values. */
export type ResolvableTemplateParams<B extends Box = never> = ResolvableInside<TemplateParams, B>
/** A `<base>` with resolvable values. */
export type ResolvableBase<B extends Box = never> = ResolvableInside<RawInput<'base'>, B>
/** A `<meta>` with resolvable values. */
export type ResolvableMeta<B extends Box = never> = ResolvableInside<RawInput<'meta'>, B>
/** A `<link>` with resolvable values. */
export type ResolvableLink<B extends Box = never> = ResolvableInside<RawInput<'link'>, B>
/** A `<style>` with resolvable values, or just its text. */
export type ResolvableStyle<B extends Box = never> = ResolvableInside<RawInput<'style'> | string, B>
/** A `<script>` with resolvable values, or just its text. */
export type ResolvableScript<B extends Box = never> = ResolvableInside<RawInput<'script'> | string, B>
/** A `<noscript>` with resolvable values, or just its markup. */
export type ResolvableNoscript<B extends Box = never> = ResolvableInside<RawInput<'noscript'> | string, B>
/** The attributes of `<html>` with resolvable values. */
export type ResolvableHtmlAttributes<B extends Box = never> = ResolvableInside<RawInput<'htmlAttrs'>, B>
/** The attributes of `<body>` with resolvable values. */
export type ResolvableBodyAttributes<B extends Box = never> = ResolvableInside<RawInput<'bodyAttrs'>, B>

/**
 * A head in which any value may be a getter, or a container of the box `B`.
 *
 * @example
 * const input: ResolvableHead = { title: () => page.title, link: [{ rel: 'canonical', href: () => page.url }] }
 */
export interface ResolvableHead<B extends Box = never, Extra extends MergeHead = MergeHead> {
  /** The text of `<title>`. */
  title?: ResolvableTitle<B, Extra>
  /** Wraps the title of this and every other entry, as in `%s | Shop`. */
  titleTemplate?: ResolvableTitleTemplate<B, Extra>
  /** The values of `%name` tokens. Needs `TemplateParamsPlugin`. */
  templateParams?: Resolvable<TemplateParams, B>
  /** The address and target that relative links start from. */
  base?: Resolvable<RawInput<'base', Extra>, B>
  /** `<meta>` tags. */
  meta?: Resolvable<RawInput<'meta', Extra>[], B>
  /** `<link>` tags. A `rel` that is not offered goes through `defineLink`. */
  link?: Resolvable<RawInput<'link', Extra>[], B>
  /** `<style>` tags; a string is the CSS. */
  style?: Resolvable<(RawInput<'style', Extra> | string)[], B>
  /** `<script>` tags; a string is the code. A `type` that is not offered goes through `defineScript`. */
  script?: Resolvable<(RawInput<'script', Extra> | string)[], B>
  /** `<noscript>` tags; a string is the markup. */
  noscript?: Resolvable<(RawInput<'noscript', Extra> | string)[], B>
  /** Attributes of `<html>`. */
  htmlAttrs?: Resolvable<RawInput<'htmlAttrs', Extra>, B>
  /** Attributes of `<body>`. */
  bodyAttrs?: Resolvable<RawInput<'bodyAttrs', Extra>, B>
}

/** What `useHead` takes: a head, or a way to get one. */
export type UseHeadInput<B extends Box = never> = ResolvableValue<ResolvableHead<B>, B>

/** The object that `useSeoMeta` takes: flat meta keys, a title and its template. */
export type UseSeoMetaInput<B extends Box = never>
  = ResolvableProperties<MetaFlat, B> & Pick<ResolvableHead<B>, 'title' | 'titleTemplate'>
