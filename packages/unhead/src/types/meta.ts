import type { DataKeys } from './attributes'
import type { Absent, MediaQuery, Suggest, Without } from './values'

type TwitterName =
  | 'card' | 'title' | 'description' | `${'site' | 'creator'}${'' | ':id'}` | `${'data' | 'label'}${1 | 2}`
  | `image${'' | ':alt'}` | `player${'' | ':width' | ':height' | ':stream'}`
  | `app:${'id' | 'name' | 'url'}:${'googleplay' | 'ipad' | 'iphone'}`

/** The well-known values of a meta's `name`. */
export type MetaNames =
  | 'application-name' | 'author' | 'color-scheme' | 'creator' | 'description' | 'generator' | 'keywords' | 'publisher'
  | 'rating' | 'referrer' | 'robots' | 'theme-color' | 'viewport' | 'format-detection' | 'mobile-web-app-capable'
  | 'google' | 'googlebot' | 'googlebot-news' | 'google-site-verification' | 'fb:app_id' | 'fediverse:creator'
  | 'apple-itunes-app' | `apple-mobile-web-app-${'capable' | 'status-bar-style' | 'title'}`
  | `msapplication-${'Config' | 'TileColor' | 'TileImage'}` | `twitter:${TwitterName}`

/** The well-known values of a meta's `property`. */
export type MetaProperties =
  | `og:${'title' | 'description' | 'type' | 'url' | 'site_name' | 'determiner' | 'locale' | 'locale:alternate'}`
  | `og:${'image' | 'video' | 'audio'}${'' | ':url' | ':secure_url' | ':type'}`
  | `og:${'image' | 'video'}:${'width' | 'height' | 'alt'}`
  | `article:${'author' | 'section' | 'tag' | `${'published' | 'modified' | 'expiration'}_time`}`
  | `book:${'author' | 'isbn' | 'release_date' | 'tag'}`
  | `profile:${'first_name' | 'last_name' | 'username' | 'gender'}`
  | `payment:${'amount' | 'currency' | 'description' | 'expires_at' | 'id' | 'status' | 'success_url'}`
  | 'fb:app_id'

type Pragma = Suggest<
  | 'accept-ch' | 'content-security-policy' | 'content-type' | 'default-style' | 'origin-trial' | 'refresh'
  | 'x-dns-prefetch-control' | 'x-ua-compatible'
>

/** A meta's content. A list gives one tag for each value, a date is ISO 8601, and `null` removes the meta. */
export type MetaContent = string | number | Date | null | readonly (string | number | Date | Absent)[]

/** The attributes that any `<meta>` may have. */
export interface MetaBase extends DataKeys {
  id?: string
  lang?: string
  itemprop?: string
  media?: MediaQuery
}

/** A `<meta>` with any mix of attributes. */
export interface MetaGeneric extends MetaBase {
  'name'?: Suggest<MetaNames>
  'property'?: Suggest<MetaProperties>
  'http-equiv'?: Pragma
  'charset'?: Suggest<'utf-8'> | null
  'content'?: MetaContent
}

/** Forbids the attributes that would make a meta of another kind. */
type Only<Own> = Without<Exclude<'name' | 'property' | 'http-equiv' | 'httpEquiv' | 'charset' | 'charSet', Own>>

/** A `<meta name>`. */
export interface NameMeta extends MetaBase, Only<'name'> {
  name: Suggest<MetaNames>
  content: MetaContent
}

/** A `<meta property>`, as Open Graph uses. */
export interface PropertyMeta extends MetaBase, Only<'property'> {
  property: Suggest<MetaProperties>
  content: MetaContent
}

/** A `<meta http-equiv>`. */
export interface HttpEquivMeta extends MetaBase, Only<'http-equiv'> {
  'http-equiv': Pragma
  'content': MetaContent
}

/** A `<meta charset>`; `null` removes it. */
export interface CharsetMeta extends MetaBase, Only<'charset'> {
  charset: Suggest<'utf-8'> | null
  content?: never
}

interface MicrodataMeta extends MetaBase, Only<never> {
  itemprop: string
  content: MetaContent
}

type JsxMeta = MetaBase & (
  | (Only<'httpEquiv'> & { httpEquiv: Pragma, content: MetaContent })
  | (Only<'charSet'> & { charSet: Suggest<'utf-8'> | null, content?: never })
)

/** A `<meta>`. */
export type Meta = NameMeta | PropertyMeta | HttpEquivMeta | CharsetMeta | MicrodataMeta | JsxMeta

/** Another name for `Meta`. */
export type UnheadMeta = Meta
