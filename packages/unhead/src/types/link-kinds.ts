// Names for single kinds of link, for programs that annotate them. `Link` does not depend on them.
import type { GenericLink, MaskIconLink } from './link'

/** Another version of the page. */
export type AlternateLink = GenericLink<'alternate'>
/** The AMP version of the page. */
export type AmpHtmlLink = GenericLink<'amphtml'>
/** An iOS home-screen icon. */
export type AppleTouchIconLink = GenericLink<'apple-touch-icon'>
/** An iOS launch image. */
export type AppleTouchStartupImageLink = GenericLink<'apple-touch-startup-image'>
/** A page about the author. */
export type AuthorLink = GenericLink<'author'>
/** The preferred address of the page. */
export type CanonicalLink = GenericLink<'canonical'>
/** A dictionary for compressing later responses. */
export type CompressionDictionaryLink = GenericLink<'compression-dictionary'>
/** A host name to look up early. */
export type DnsPrefetchLink = GenericLink<'dns-prefetch'>
/** An element that the first paint waits for. */
export type ExpectLink = GenericLink<'expect'>
/** Help for the page. */
export type HelpLink = GenericLink<'help'>
/** A WebSub hub. */
export type HubLink = GenericLink<'hub'>
/** The licence of the content. */
export type LicenseLink = GenericLink<'license'>
/** A web app manifest. */
export type ManifestLink = GenericLink<'manifest'>
/** Another profile of the same person. */
export type MeLink = GenericLink<'me'>
/** A module to fetch and compile early. */
export type ModulepreloadLink = GenericLink<'modulepreload'>
/** The next page of a series. */
export type NextLink = GenericLink<'next'>
/** A pingback endpoint. */
export type PingbackLink = GenericLink<'pingback'>
/** An origin to connect to early. */
export type PreconnectLink = GenericLink<'preconnect'>
/** A resource for a later navigation. */
export type PrefetchLink = GenericLink<'prefetch'>
/** A page to render in advance. */
export type PrerenderLink = GenericLink<'prerender'>
/** The previous page of a series. */
export type PrevLink = GenericLink<'prev'>
/** The site's privacy policy. */
export type PrivacyPolicyLink = GenericLink<'privacy-policy'>
/** An OpenSearch description. */
export type SearchLink = GenericLink<'search'>
/** The site's sitemap. */
export type SitemapLink = GenericLink<'sitemap'>
/** An external stylesheet. */
export type StylesheetLink = GenericLink<'stylesheet'>
/** The site's terms of service. */
export type TermsOfServiceLink = GenericLink<'terms-of-service'>
/** A Webmention endpoint. */
export type WebmentionLink = GenericLink<'webmention'>
/** The icon of the page. */
export type FaviconLink = GenericLink<'icon' | 'shortcut icon'>
/** Any icon. */
export type IconLink = FaviconLink | AppleTouchIconLink | MaskIconLink
/** Another name for `AlternateLink`. */
export type BareAlternateLink = AlternateLink
/** The page as a feed. */
export type AlternateFeedLink = AlternateLink & { type: string }
/** The page in another language. */
export type AlternateLanguageLink = AlternateLink & { hreflang: string }
/** The page for another medium. */
export type AlternateMediaLink = AlternateLink & { media: string }
