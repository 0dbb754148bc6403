// The engine's own data. The public types mention it in their internal members, but `unhead/types` does not export it.
import type { ProcessesTemplateParams, ResolvesDuplicates, TagPosition, TagPriority } from './input'
import type { HeadTag } from './tag'

/** The options that an entry keeps. */
export interface EntryOptions extends TagPosition, TagPriority, ProcessesTemplateParams, ResolvesDuplicates {
  /** What `explain` calls the entry. In development, adapters give the component's name. */
  name?: string
  /**
   * The entry's place among the others; by default, after all so far. A negative rank marks a fallback (the server's
   * defaults, a template), which loses to every other entry whatever its priority.
   * @internal
   */
  rank?: number
  /**
   * Orders entries of one rank, step by step, as the places of components in a tree do: a prefix comes first.
   * @internal
   */
  path?: readonly number[]
  /**
   * Whether the server rendered this entry too, as an adapter knows it. If so, what the document has at its tags'
   * addresses goes with the entry; if not, that is the page's own and comes back. Left out, equal values decide.
   * @internal
   */
  hydrating?: boolean
  /**
   * For an entry that hydrates: whether other parts of the page have yet to.
   * @internal
   */
  isHydrationPending?: () => boolean
  /**
   * Marks untrusted input for `SafeInputPlugin`. Nuxt passes it under this name.
   * @internal
   */
  _safe?: boolean
}

/** An event handler given as an `on*` value. */
export type Handler = (event: Event) => unknown

/** A normalized attribute: text, `true` when bare, `null` or `false` when removed, or a handler. */
export type Prop = string | boolean | null | Handler

/**
 * Normalized attributes. In `style`, an empty value removes that property, and a value may hold fallbacks: `height` with
 * `100vh;height:100dvh`.
 */
export interface Props {
  [name: string]: Prop | Set<string> | Map<string, string> | undefined
  class?: Set<string> | null
  style?: Map<string, string> | null
}

/** A tag inside the engine. Once its entry is normalized it never changes, so renders can share it. */
export interface Tag extends Pick<HeadTag, 'tag' | 'key' | 'textContent' | 'innerHTML' | 'tagPosition' | 'tagPriority' | 'tagDuplicateStrategy' | 'processTemplateParams'> {
  props: Props
  /** What makes two tags the same tag. Empty until the tag is finished. */
  identity: string
  weight: number
  /** Classes given as `false`, which weaker entries and the document lose too. */
  hiddenClasses?: Set<string>
  /** For a value of a repeated meta, the identity of the first one: they win and lose together. */
  list?: string
  /** For a structured property that came without its root, the identity of that root. */
  root?: string
  /** The options of the entry that the tag came from: one object for each entry. */
  origin: EntryOptions
  /** For one half of a meta that has both a name and a property, that meta. Few tags have the field. */
  splitFrom?: Tag
  /** The server's quicker way to a copy whose props differ in one attribute, where it has one. */
  withProps?: (props: Props, changed: string) => Tag | undefined
  /** The Trusted Types values that its text and attributes were given as. Few tags have the field. */
  trusted?: object[]
  /** A script's schema.org nodes, which are for a plugin to read and are never written. Few tags have the field. */
  nodes?: object
}

/** Sees each value of an input with its key, and returns the value to use. */
export type PropResolver = { resolve(key: string | undefined, value: unknown): unknown }['resolve']

/** Where a value lies in an input, such as `['meta', 2, 'content']`. */
export type Path = (string | number)[]

/** The state of one reading of one input. After a throw, `path` is where it happened. */
export interface Reader {
  path: Path
  propResolvers?: readonly PropResolver[]
  /** Opens a framework's reactive value, such as a ref, and returns any other object as it is. */
  unwrap?: (value: object) => unknown
  /** Handed to getters, so that async ones can stop. */
  signal?: AbortSignal
  /** Whether the input held a promise or a subscribable. */
  metAsync?: boolean
}

/** One reading of one entry's input, and the tags that it has given so far. */
export interface Normalizer extends Reader {
  origin: EntryOptions
  tags: Tag[]
  plugins?: Map<string, { fields?: Record<string, (value: unknown, reader: Normalizer) => unknown> }>
}
