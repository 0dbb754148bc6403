/** A boolean as a program or as HTML writes it. */
export type Booleanable = boolean | '' | 'true' | 'false'

/** A value that is printed as it is. */
export type Stringable = string | number | boolean

/** One value or a list of them. */
export type Arrayable<T> = T | readonly T[]

/** One value or a list that can be changed. */
export type MaybeArray<T> = T | T[]

/** Forbids every property of `T`. */
export type Never<T> = Without<keyof T>

/** `T`, read-only at every depth. */
export type DeepReadonly<T> = T extends Leaf ? T : { readonly [Key in keyof T]: DeepReadonly<T[Key]> }

/** What `condition && value` and a missing value leave behind. */
export type Absent = false | null | undefined

/** The values that a deep type does not look into. */
export type Leaf = Stringable | Absent | Date | ((...parameters: never[]) => unknown)

/** Any string, with `Known` offered by the editor; a bare `string` would swallow the literals. */
export type Suggest<Known extends string> = Known | (string & Record<never, never>)

/** Optional properties that share one type. */
export type Optional<Keys extends PropertyKey, T> = { [Key in Keys]?: T }

/** Forbids the given properties. */
export type Without<Keys extends PropertyKey> = Optional<Keys, never>

/** An element's text, under one of its two names but not both. */
export type Content<T> = { textContent: T, innerHTML?: never } | { innerHTML: T, textContent?: never }

/** The CORS mode of a request; `true` is the bare attribute. */
export type CrossOrigin = boolean | '' | 'anonymous' | 'use-credentials'

/** How much of the page's address a request may reveal. */
export type ReferrerPolicy =
  | '' | 'no-referrer' | 'no-referrer-when-downgrade' | 'unsafe-url' | 'same-origin'
  | `${'' | 'strict-'}origin${'' | '-when-cross-origin'}`

/** A media query. */
export type MediaQuery = Suggest<'all' | 'print' | 'screen' | `(prefers-color-scheme: ${'light' | 'dark'})`>

/** The media type of an image. */
export type ImageType = `image/${'avif' | 'gif' | 'jpeg' | 'png' | 'svg+xml' | 'webp'}`

/** A browsing context to open a link in. */
export type Target = Suggest<'_blank' | '_parent' | '_self' | '_top'>

/** Inline code or a listener. Written as a method, so that a listener may ask for a narrower event. */
export type Handler = string | { listener(event: Event): unknown }['listener']
