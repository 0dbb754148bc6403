import type { DataKeys, GlobalAttributes } from './attributes'
import type { Style } from './elements'
import type { GenericLink } from './link'
import type { MetaGeneric } from './meta'
import type { Box, ResolvableProperties, ResolvableValue } from './resolvable'
import type { ResolvableHead, TagFields } from './schema'
import type { GenericScript } from './script'

type Allow<T, Keys extends keyof T, Fields, B extends Box> = ResolvableProperties<Pick<T, Keys> & DataKeys & Fields, B>

type List<T, B extends Box> = ResolvableValue<readonly ResolvableValue<T, B>[], B>

type RootKey = 'class' | 'dir' | 'id' | 'lang' | 'style'

type LinkKey =
  | 'color' | 'crossorigin' | 'fetchpriority' | 'href' | 'hreflang' | 'id' | 'imagesizes' | 'imagesrcset' | 'integrity'
  | 'media' | 'referrerpolicy' | 'rel' | 'sizes' | 'type'

/** The attributes of `<html>` in untrusted input. */
export type SafeHtmlAttr<B extends Box = never> = Allow<GlobalAttributes, RootKey, TagFields<'htmlAttrs'>, B>

/** The attributes of `<body>` in untrusted input. */
export type SafeBodyAttr<B extends Box = never> = Allow<GlobalAttributes, RootKey, TagFields<'bodyAttrs'>, B>

/** A `<meta>` in untrusted input: no `http-equiv`. */
export type SafeMeta<B extends Box = never>
  = Allow<MetaGeneric, 'charset' | 'content' | 'id' | 'media' | 'name' | 'property', TagFields<'meta'>, B>

/** A `<link>` in untrusted input; its `rel` and address are checked at run time. */
export type SafeLink<B extends Box = never> = Allow<GenericLink, LinkKey, TagFields<'link'>, B>

/** A `<script>` in untrusted input: JSON as `textContent`. */
export type SafeScript<B extends Box = never>
  = Allow<GenericScript, 'blocking' | 'id' | 'nonce' | 'textContent' | 'type', TagFields<'script'>, B>

/** A `<style>` in untrusted input. */
export type SafeStyle<B extends Box = never>
  = Allow<Style, 'blocking' | 'id' | 'media' | 'nonce' | 'textContent' | 'title', TagFields<'style'>, B>

/** A `<noscript>` in untrusted input: text, no markup. */
export type SafeNoscript<B extends Box = never> = Allow<Style, 'id' | 'textContent', TagFields<'noscript'>, B>

/** The object that `useHeadSafe` takes: a head with no handlers, `innerHTML` or script sources. */
export interface HeadSafe<B extends Box = never> extends Pick<ResolvableHead<B>, 'title' | 'titleTemplate' | 'templateParams'> {
  meta?: List<SafeMeta<B>, B>
  link?: List<SafeLink<B>, B>
  style?: List<SafeStyle<B> | string, B>
  script?: List<SafeScript<B> | string, B>
  noscript?: List<SafeNoscript<B> | string, B>
  htmlAttrs?: ResolvableValue<SafeHtmlAttr<B>, B>
  bodyAttrs?: ResolvableValue<SafeBodyAttr<B>, B>
}
