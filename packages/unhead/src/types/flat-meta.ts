import type { Arrayable, Booleanable, ImageType, MediaQuery, Optional, ReferrerPolicy, Suggest } from './values'

type Numeric = string | number
type Time = string | Date
type VideoType = Suggest<'video/mp4' | 'video/webm'>
type AudioType = Suggest<'audio/mpeg' | 'audio/ogg' | 'audio/wav'>

interface Media<Type> {
  url?: string
  secureUrl?: string
  type?: Type
}

interface Picture<Type> extends Media<Type> {
  width?: Numeric
  height?: Numeric
  alt?: string
}

/** The fields of a media object as flat keys: `width` of `ogImage` is `ogImageWidth`. */
type Flattened<Root extends string, T> = { [Field in keyof T & string as `${Root}${Capitalize<Field>}`]?: T[Field] }

type RobotsFlag =
  | 'all' | 'follow' | 'index' | 'indexifembedded' | 'none'
  | `no${'archive' | 'follow' | 'imageindex' | 'index' | 'sitelinkssearchbox' | 'snippet' | 'translate'}`

interface RobotsRules extends Optional<RobotsFlag, Booleanable>,
  Optional<'maxSnippet' | 'maxVideoPreview', Numeric>,
  Optional<'unavailable_after' | 'unavailableAfter', Time> {
  maxImagePreview?: 'none' | 'standard' | 'large'
}

type Robots = Suggest<`${'' | 'no'}index, ${'' | 'no'}follow` | 'noindex' | 'nosnippet' | 'notranslate'> | RobotsRules

interface Viewport extends Optional<`${'initial' | 'maximum' | 'minimum'}Scale`, Numeric> {
  width?: number | Suggest<'device-width'>
  height?: number | Suggest<'device-height'>
  userScalable?: 'yes' | 'no'
  viewportFit?: 'auto' | 'contain' | 'cover'
  interactiveWidget?: 'overlays-content' | 'resizes-content' | 'resizes-visual'
}

type PolicyDirective =
  | `${'child' | 'connect' | 'default' | 'font' | 'frame' | 'img' | 'manifest' | 'media' | 'object' | 'prefetch' | 'worker'}Src`
  | `${'script' | 'style'}Src${'' | 'Attr' | 'Elem'}`
  | 'baseUri' | 'formAction' | 'frameAncestors' | 'reportTo' | 'reportUri' | 'requireSriFor' | 'requireTrustedTypesFor'
  | 'sandbox' | 'trustedTypes' | 'upgradeInsecureRequests'

interface StandardKeys extends Optional<'applicationName' | 'creator' | 'generator' | 'keywords' | 'publisher', string> {
  charset?: Suggest<'utf-8'>
  /** The summary that search results show. */
  description?: string
  author?: Arrayable<string>
  colorScheme?: Suggest<'normal' | 'light' | 'dark' | 'light dark' | 'dark light' | 'only light'>
  /** The colour of the browser's own interface; give objects for one colour per media query. */
  themeColor?: Arrayable<string | { content?: string, media?: MediaQuery }>
  referrer?: ReferrerPolicy
  viewport?: Suggest<'width=device-width, initial-scale=1'> | Viewport
  /** What crawlers may do; a list is joined. In an object, `index: false` is `noindex` and `follow: false` is `nofollow`. */
  robots?: Arrayable<Robots>
  rating?: Suggest<'adult'>
}

interface PragmaKeys extends Optional<'acceptCh' | 'contentLanguage' | 'defaultStyle', string> {
  /** A policy, or its directives: a list is joined by spaces, and `true` is a directive with no value. */
  contentSecurityPolicy?: string | Optional<PolicyDirective, Arrayable<string> | boolean>
  contentType?: 'text/html; charset=utf-8'
  originTrial?: Arrayable<string>
  /** Reloads the page, or goes to `url`, after a delay. */
  refresh?: Numeric | { seconds?: Numeric, url?: string }
  xDnsPrefetchControl?: 'on' | 'off'
  xUaCompatible?: Suggest<'IE=edge'>
}

interface OpenGraphKeys extends
  Flattened<'ogImage', Picture<Suggest<ImageType>>>,
  Flattened<'ogVideo', Picture<VideoType>>,
  Flattened<'ogAudio', Media<AudioType>>,
  Optional<`og${'Title' | 'Description' | 'SiteName' | 'Url'}`, string>,
  Optional<`article${'Published' | 'Modified' | 'Expiration'}Time` | 'bookReleaseDate' | 'ogUpdatedTime' | 'paymentExpiresAt', Time>,
  Optional<`${'article' | 'book'}${'Author' | 'Tag'}` | 'ogLocaleAlternate', Arrayable<string>>,
  Optional<'articleSection' | 'bookIsbn' | `profile${'FirstName' | 'LastName' | 'Username' | 'Gender'}`, string>,
  Optional<`payment${'Currency' | 'Description' | 'Id' | 'SuccessUrl'}`, string>,
  Optional<'fbAppId' | 'paymentAmount', Numeric> {
  ogType?:
    | 'website' | 'article' | 'book' | 'profile' | 'product' | 'payment.link'
    | `music.${'album' | 'playlist' | 'radio_station' | 'song'}` | `video.${'episode' | 'movie' | 'other' | 'tv_show'}`
  /** Language and territory, as in `en_GB`. */
  ogLocale?: string
  ogDeterminer?: '' | 'a' | 'an' | 'auto' | 'the'
  /** The picture of a shared link. Crawlers need an absolute address. */
  ogImage?: Arrayable<string | Picture<Suggest<ImageType>>>
  ogVideo?: Arrayable<string | Picture<VideoType>>
  ogAudio?: Arrayable<string | Media<AudioType>>
  paymentStatus?: 'PENDING' | 'PAID' | 'FAILED' | 'EXPIRED'
}

interface TwitterKeys extends
  Optional<`twitter${'Title' | 'Description' | 'Site' | 'Creator' | 'ImageAlt' | 'PlayerStream'}`, string>,
  Optional<`twitter${'Site' | 'Creator'}Id` | `twitter${'Image' | 'Player'}${'Width' | 'Height'}`, Numeric>,
  Optional<`twitterApp${'Id' | 'Name' | 'Url'}${'Googleplay' | 'Ipad' | 'Iphone'}`, string>,
  Optional<`twitter${'Data' | 'Label'}${1 | 2}`, Numeric> {
  twitterCard?: 'summary' | 'summary_large_image' | 'app' | 'player'
  twitterImage?: Arrayable<string | Omit<Picture<Suggest<ImageType>>, 'secureUrl'>>
  twitterImageType?: Suggest<ImageType>
  twitterPlayer?: string | { url?: string, width?: Numeric, height?: Numeric, stream?: string }
}

interface VendorKeys extends
  Optional<'googlebot' | 'googlebotNews', Arrayable<Robots>>,
  Optional<'mobileWebAppCapable' | 'appleMobileWebAppCapable', 'yes' | 'no'>,
  Optional<'appleMobileWebAppTitle' | 'fediverseCreator' | `msapplication${'Config' | 'TileColor' | 'TileImage'}`, string> {
  google?: Suggest<'nopagereadaloud' | 'nositelinkssearchbox' | 'notranslate'>
  googleSiteVerification?: Arrayable<string>
  appleItunesApp?: string | { appId?: Numeric, appArgument?: string }
  appleMobileWebAppStatusBarStyle?: 'default' | 'black' | 'black-translucent'
  formatDetection?: Suggest<'telephone=no'>
}

type Removable<T> = { [Key in keyof T]: T[Key] | null }

/**
 * Metas by flat camelCase key; `null` removes one. Augment it to add keys.
 *
 * @example
 * const seo: MetaFlat = { ogTitle: 'Shoes', ogImage: { url: 'https://shop.example/shoes.png', width: 1200 } }
 */
export interface MetaFlat extends Removable<StandardKeys & PragmaKeys & OpenGraphKeys & TwitterKeys & VendorKeys> {}
