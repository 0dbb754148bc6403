import type * as core from 'unhead/types'
import type { App, Ref } from 'vue'

// The names declared below hide the core's, and differ from them by accepting refs.
export type * from 'unhead/types'

/** Describes refs to the core's types. */
export interface RefBox extends core.Box {
  container: Readonly<Ref<this['content'], never>>
}

/** A head that is also a Vue plugin. */
export interface VueHeadClient<Input = UseHeadInput, Result = unknown> extends core.Unhead<Input, Result> {
  install: (app: App) => void
}

/** The options of a composable's entry. */
export type UseHeadOptions = core.HeadEntryOptions
/** A head in which any value may be a ref or a getter. */
export interface ReactiveHead extends core.ResolvableHead<RefBox> {}
/** Another name for `ReactiveHead`. */
export type Head = ReactiveHead
/** What `useHead` takes. The type argument is ignored; older programs pass one. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export type UseHeadInput<_Extra = never> = ResolvableValue<ReactiveHead>
/** What `useHeadSafe` takes. */
export type UseHeadSafeInput = ResolvableValue<HeadSafe>
/** Another name for `MetaFlat`. */
export type MetaFlatInput = core.MetaFlat

/** `T`, or a value that stands for nothing. */
export type MaybeFalsy<T> = T | false | null | undefined
/** `T`, a ref to it, or another way to get it. */
export type ResolvableValue<T> = core.ResolvableValue<T, RefBox>
/** A resolvable list of resolvable items. */
export type ResolvableArray<T> = ResolvableValue<ResolvableValue<T>[]>
/** An object whose properties are resolvable. */
export type ResolvableProperties<T> = core.ResolvableProperties<T, RefBox>
/** `ResolvableProperties`, each of them optional. */
export type DeepResolvableProperties<T> = core.DeepResolvableProperties<T, RefBox>
/** `T`, resolvable at every depth. */
export type ResolvableUnion<T> = core.Resolvable<T, RefBox>

/** The object that `useSeoMeta` takes, with refs allowed. */
export type UseSeoMetaInput = core.UseSeoMetaInput<RefBox>
/** The object that `useHeadSafe` takes, with refs allowed. */
export type HeadSafe = core.HeadSafe<RefBox>
/** A title, with refs allowed. */
export type ResolvableTitle = core.ResolvableTitle<RefBox>
/** A title template, with refs allowed. */
export type ResolvableTitleTemplate = core.ResolvableTitleTemplate<RefBox>
/** A `<base>`, with refs allowed. */
export type ResolvableBase = core.ResolvableBase<RefBox>
/** A `<meta>`, with refs allowed. */
export type ResolvableMeta = core.ResolvableMeta<RefBox>
/** A `<link>`, with refs allowed. */
export type ResolvableLink = core.ResolvableLink<RefBox>
/** A `<style>`, with refs allowed. */
export type ResolvableStyle = core.ResolvableStyle<RefBox>
/** A `<script>`, with refs allowed. */
export type ResolvableScript = core.ResolvableScript<RefBox>
/** A `<noscript>`, with refs allowed. */
export type ResolvableNoscript = core.ResolvableNoscript<RefBox>
/** The attributes of `<html>`, with refs allowed. */
export type ResolvableHtmlAttributes = core.ResolvableHtmlAttributes<RefBox>
/** The attributes of `<body>`, with refs allowed. */
export type ResolvableBodyAttributes = core.ResolvableBodyAttributes<RefBox>
/** An untrusted `<meta>`, with refs allowed. */
export type SafeMeta = core.SafeMeta<RefBox>
/** An untrusted `<link>`, with refs allowed. */
export type SafeLink = core.SafeLink<RefBox>
/** An untrusted `<style>`, with refs allowed. */
export type SafeStyle = core.SafeStyle<RefBox>
/** An untrusted `<script>`, with refs allowed. */
export type SafeScript = core.SafeScript<RefBox>
/** An untrusted `<noscript>`, with refs allowed. */
export type SafeNoscript = core.SafeNoscript<RefBox>
/** Untrusted attributes of `<html>`, with refs allowed. */
export type SafeHtmlAttr = core.SafeHtmlAttr<RefBox>
/** Untrusted attributes of `<body>`, with refs allowed. */
export type SafeBodyAttr = core.SafeBodyAttr<RefBox>
/** Another name for `ResolvableHtmlAttributes`. */
export type HtmlAttr = ResolvableHtmlAttributes
/** Another name for `ResolvableBodyAttributes`. */
export type BodyAttr = ResolvableBodyAttributes

/** A `<base>` of plain values, with its tag fields. */
export type Base = core.RawInput<'base'>
/** A `<meta>` of plain values, with its tag fields. */
export type Meta = core.RawInput<'meta'>
/** A `<link>` of plain values, with its tag fields. */
export type Link = core.RawInput<'link'>
/** A `<style>` of plain values, with its tag fields. */
export type Style = core.RawInput<'style'>
/** A `<script>` of plain values, with its tag fields. */
export type Script = core.RawInput<'script'>
/** A `<noscript>` of plain values, with its tag fields. */
export type Noscript = core.RawInput<'noscript'>
/** Plain attributes of `<html>`, with their tag fields. */
export type HtmlAttributes = core.RawInput<'htmlAttrs'>
/** Plain attributes of `<body>`, with their tag fields. */
export type BodyAttributes = core.RawInput<'bodyAttrs'>
