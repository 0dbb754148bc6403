import type { DataKeys, GlobalAttributes, HttpEventAttributes, RequestAttributes } from './attributes'
import type { CrossOrigin, ImageType, MediaQuery, Optional, Suggest } from './values'

type Destination
  = 'audio' | 'document' | 'embed' | 'fetch' | 'font' | 'image' | 'json' | 'object' | 'script' | 'style' | 'track' | 'video' | 'worker'

/** The relations that need more than an `href`. */
type DemandingRel = 'alternate stylesheet' | 'mask-icon' | 'preload'

type OrdinaryRel =
  | 'alternate' | 'amphtml' | 'apple-touch-icon' | 'apple-touch-startup-image' | 'author' | 'canonical'
  | 'compression-dictionary' | 'dns-prefetch' | 'expect' | 'help' | 'hub' | 'icon' | 'license' | 'manifest' | 'me'
  | 'modulepreload' | 'next' | 'pingback' | 'preconnect' | 'prefetch' | 'prerender' | 'prev' | 'privacy-policy'
  | 'search' | 'shortcut icon' | 'sitemap' | 'stylesheet' | 'terms-of-service' | 'webmention'

/** Every `rel` that needs no `defineLink`. */
export type KnownLinkRel = OrdinaryRel | DemandingRel

/** The events of a `<link>`. */
export type LinkHttpEvents = HttpEventAttributes

/** The attributes that any `<link>` may have. */
export interface LinkBase extends GlobalAttributes, RequestAttributes, HttpEventAttributes, DataKeys,
  Optional<'hreflang' | 'hrefLang', Suggest<'x-default'>>,
  Optional<'imagesizes' | 'imageSizes' | 'imagesrcset' | 'imageSrcSet' | 'prefetch', string> {
  href?: string
  type?: Suggest<ImageType | 'application/atom+xml' | 'application/rss+xml' | 'font/woff2' | 'text/css'>
  media?: MediaQuery
  sizes?: Suggest<'any' | '16x16' | '32x32' | '180x180' | '192x192' | '512x512'>
  color?: string
  disabled?: boolean
}

/** A `<link>` that needs only an `href`; with no argument, of any relation. */
export interface GenericLink<Rel extends string = string> extends LinkBase {
  rel: Rel
  href: string
  as?: Suggest<Destination>
}

/** What all preloads share. */
export interface PreloadLinkBase extends LinkBase {
  rel: 'preload'
}

interface Preload<As extends Destination> extends PreloadLinkBase {
  /** What is loaded. A browser ignores a preload without it. */
  as: As
  href: string
}

/** The preload of an image, by address or by source set. */
export type PreloadImageLink
  = Preload<'image'> | (PreloadLinkBase & { as: 'image' } & ({ imagesrcset: string } | { imageSrcSet: string }))

/** The preload of a font, which is fetched twice unless it has `crossorigin`. */
export type PreloadFontLink = Preload<'font'> & ({ crossorigin: CrossOrigin } | { crossOrigin: CrossOrigin })

/** The preload of a classic script. */
export type PreloadScriptLink = Preload<'script'>

/** The preload of a stylesheet. */
export type PreloadStyleLink = Preload<'style'>

/** The preload of any other resource. */
export type PreloadOtherLink = Preload<Exclude<Destination, 'font' | 'image' | 'script' | 'style'>>

/** Any preload. */
export type PreloadLink = PreloadImageLink | PreloadFontLink | Preload<Exclude<Destination, 'font' | 'image'>>

/** Safari's pinned-tab icon, which needs a colour. */
export interface MaskIconLink extends GenericLink<'mask-icon'> { color: string }

/** A stylesheet that the reader can choose by its title. */
export interface AlternateStylesheetLink extends GenericLink<'alternate stylesheet'> { title: string }

/** A `rel` that `defineLink` has checked. The mark exists only in the type. */
type CheckedRel = string & { readonly checkedBy: 'defineLink' }

/** A `<link>`. Relations with equal needs share one member, which keeps checks quick and errors short. */
export type Link = GenericLink<OrdinaryRel | CheckedRel> | PreloadLink | MaskIconLink | AlternateStylesheetLink

/** What `defineLink` demands of `T`: the rules of its `rel`, if that has any. */
export type InferLink<T extends { rel: string }> = [Extract<T['rel'], DemandingRel>] extends [never] ? GenericLink : Link

/** What `defineLink` returns: `T`, valid as a `Link`. */
export type DefinedLink<T> = [T] extends [Link] ? T : T & { rel: CheckedRel, href: string }
