import type { Absent, Booleanable, Handler, Optional, ReferrerPolicy, Stringable, Suggest, CrossOrigin } from './values'

/** Any `data-*` attribute. */
export interface DataKeys {
  [name: `data-${string}`]: Stringable | null | undefined
}

/** `role` and any `aria-*` attribute. */
export interface AriaAttributes {
  role?: Suggest<'application' | 'document' | 'main' | 'none' | 'presentation'>
  [name: `aria-${string}`]: Stringable | null | undefined
}

// Not recursive: a deep mapped type, such as the one of Nuxt's configuration, would never come to its end.
type Listed<T> = T | readonly (T | Absent | readonly (T | Absent)[])[]

/** Class names: a string, a list, or an object that turns each name on or off. */
export type ClassValue = Listed<Stringable | null | { [name: string]: boolean | Absent }>

/** Style declarations: a string, a list, or an object with CSS or camelCase names. */
export type StyleValue = Listed<Stringable | null | { [name: string]: Stringable | Absent }>

/** The attributes that HTML allows on every element. */
export interface GlobalAttributes extends
  Optional<'accesskey' | 'enterkeyhint' | 'exportparts' | 'is' | 'part' | 'slot', string>,
  Optional<`item${'id' | 'prop' | 'ref' | 'type'}`, string>,
  Optional<'autofocus' | 'contenteditable' | 'draggable' | 'hidden' | 'inert' | 'spellcheck', Booleanable>,
  Optional<'tabindex' | 'tabIndex', number | `${number}`> {
  id?: string
  class?: ClassValue
  className?: ClassValue
  style?: StyleValue
  /** A BCP 47 language tag, such as `en` or `pt-BR`. */
  lang?: string
  dir?: 'auto' | 'ltr' | 'rtl'
  title?: string
  nonce?: string
  translate?: '' | 'yes' | 'no'
  itemscope?: string | boolean
  autocapitalize?: 'on' | 'off' | 'none' | 'characters' | 'words' | 'sentences'
  inputmode?: 'decimal' | 'email' | 'none' | 'numeric' | 'search' | 'tel' | 'text' | 'url'
}

/** The events of an element that loads something. */
export interface HttpEventAttributes extends
  Optional<`on${'abort' | 'error' | 'load' | 'loadstart' | 'progress' | 'Error' | 'Load'}`, Handler> {}

/** The attributes that shape the request of a link or a script, with their JSX spellings. */
export interface RequestAttributes extends
  Optional<'crossorigin' | 'crossOrigin', CrossOrigin>,
  Optional<'fetchpriority' | 'fetchPriority', 'auto' | 'high' | 'low'>,
  Optional<'referrerpolicy' | 'referrerPolicy', ReferrerPolicy> {
  /** Hashes that the response must match. */
  integrity?: string
  /** `render` holds back the first paint until this has loaded. */
  blocking?: Suggest<'render'>
}

type WindowEvent =
  | 'afterprint' | 'beforeprint' | 'beforeunload' | 'blur' | 'error' | 'focus' | 'hashchange' | 'load' | 'message'
  | 'offline' | 'online' | 'pagehide' | 'pageshow' | 'popstate' | 'resize' | 'scroll' | 'storage' | 'unload'

/** The handlers of `<body>`; a function listens on the window. */
export interface BodyEvents extends Optional<`on${WindowEvent}`, Handler> {
  [name: `on${string}`]: Handler | undefined
}

/** Lets each handler of `T` be a function as well. */
export type MaybeEventFnHandlers<T> = { [Name in keyof T]?: T[Name] | Exclude<Handler, string> }

/** The attributes of `<html>`. */
export interface HtmlAttributes extends GlobalAttributes, AriaAttributes, DataKeys {
  /** RDFa prefixes, such as that of Open Graph. */
  prefix?: Suggest<'og: https://ogp.me/ns#'>
  xmlns?: string
  [namespace: `xmlns:${string}`]: string | undefined
}

/** The attributes of `<body>`, handlers aside. */
export interface BodyAttributesWithoutEvents extends GlobalAttributes, AriaAttributes, DataKeys {}

/** The attributes of `<body>`. */
export interface BodyAttributes extends BodyAttributesWithoutEvents, BodyEvents {}

/** Another name for `HtmlAttributes`. */
export type UnheadHtmlAttributes = HtmlAttributes

/** Another name for `BodyAttributesWithoutEvents`. */
export type UnheadBodyAttributesWithoutEvents = BodyAttributesWithoutEvents
