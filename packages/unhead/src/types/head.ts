import type { Normalizer } from '../engine/normalize'
import type { Tag } from '../engine/tag'
import type { ClientHeadHooks, DomRenderTagContext, HeadHooks, Hooks, ServerHeadHooks, SSRHeadPayload } from './hooks'
import type { ProcessesTemplateParams, ResolvableHead, ResolvesDuplicates, TagPosition, TagPriority } from './input'
import type { HeadTag } from './tag'
import type { TrustedTypesPolicy } from './trusted'

/** Options of one entry. The tag fields among them apply to each of its tags, and override a tag's own. */
export interface HeadEntryOptions extends TagPosition, TagPriority, ProcessesTemplateParams, ResolvesDuplicates {
  /** The head to use, where an adapter cannot find one. */
  head?: AnyHead
  /** What `explain` calls the entry. In development, adapters give the component's name. */
  name?: string
  /** Called after each DOM pass while the entry lives. */
  onRendered?: (context: { renders: DomRenderTagContext[] }) => unknown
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
   * Marks untrusted input for `SafeInputPlugin`. Nuxt passes it under this name.
   * @internal
   */
  _safe?: boolean
}

/** One contribution to a head. */
export interface HeadEntry<Input = ResolvableHead> {
  /** Its key in `entries`. */
  id: number
  input: Input
  options: Omit<HeadEntryOptions, 'head' | 'onRendered'> & { rank: number }
  /**
   * What is read in place of `input`, when a plugin has resolved it.
   * @internal
   */
  resolved?: unknown
  /**
   * The last good tags.
   * @internal
   */
  tags: readonly Tag[]
  /**
   * Whether the input has to be read again.
   * @internal
   */
  stale: boolean
}

/** The handle on an entry. */
export interface ActiveHeadEntry<Input = ResolvableHead> {
  /** Replaces the entry's input. Does nothing after `dispose`. */
  patch: (input: Input) => void
  /** Removes the entry for good. */
  dispose: () => void
}

/** Sees each value of an input with its key, and returns the value to use. */
export type PropResolver = { resolve(key: string | undefined, value: unknown): unknown }['resolve']

/** A plugin: listeners under a key that keeps it from being added twice. */
export interface HeadPlugin {
  key: string
  hooks?: Partial<HeadHooks>
  /**
   * Turns top-level input fields of the plugin's own into plain input.
   * @internal
   */
  fields?: Record<string, (value: unknown, reader: Normalizer) => unknown>
  /**
   * Has the last word on each fresh tag of an untrusted entry: may change it, and returns whether it stays.
   * @internal
   */
  sanitize?: (tag: Tag) => boolean
  /**
   * Resolves once the values that the plugin waits for have arrived.
   * @internal
   */
  settled?: () => Promise<unknown> | undefined
}

/** A plugin, or a function that makes one for a head. */
export type HeadPluginInput = HeadPlugin | (((head: Unhead) => HeadPlugin) & { key?: string })

/** Options of every head. */
export interface CreateHeadOptions {
  /** The document to write to. A head with one is a client head. */
  document?: Document
  /** The first entries. */
  init?: readonly (ResolvableHead | undefined | false)[]
  plugins?: readonly HeadPluginInput[]
  hooks?: Partial<HeadHooks>
  propResolvers?: readonly PropResolver[]
  /** The Content Security Policy nonce of this response. A client finds the document's own, unless one is given. */
  nonce?: string
  /**
   * Opens a framework's reactive box, and returns any other object as it is.
   * @internal
   */
  unwrap?: (value: object) => unknown
  /**
   * Turns the development warnings off.
   * @internal
   */
  quiet?: boolean
}

/** Options of a server head. */
export interface CreateServerHeadOptions extends CreateHeadOptions {
  hooks?: Partial<ServerHeadHooks>
  /** Leaves out the default `lang`, charset and viewport. */
  disableDefaults?: boolean
  /** Replaces `capoTagWeight`. */
  tagWeight?: (tag: HeadTag) => number
  /** Joins tags with nothing instead of a line break. */
  omitLineBreaks?: boolean
}

/** Options of a client head. */
export interface CreateClientHeadOptions extends CreateHeadOptions {
  hooks?: Partial<ClientHeadHooks>
  /** Called for each change, in place of writing the DOM. */
  render?: (head: Unhead) => boolean | void
  /** The Trusted Types policy that script code, script URLs and event attributes go through when given as strings. */
  trustedTypesPolicy?: TrustedTypesPolicy
  /**
   * Decides when a change is rendered; by default, at once.
   * @internal
   */
  schedule?: (flush: () => void) => void
}

/** Options for one DOM pass. */
export interface RenderDomHeadOptions {
  document?: Document
  tagWeight?: (tag: HeadTag) => number
}

/** Turns a head into its output. */
export type HeadRenderer<Result = unknown> = (head: Unhead) => Result

/** A head: the live entries, and the means to render them. */
export interface Unhead<Input = ResolvableHead, RenderResult = unknown> {
  /** Adds an entry. */
  push(input: Input, options?: HeadEntryOptions): ActiveHeadEntry<Input>
  /** Adds a plugin, once for each key. */
  use: (plugin: HeadPluginInput) => void
  render: () => RenderResult
  /** Stops DOM writes until the returned function is called. Holds nest. */
  hold: () => () => void
  /** Resolves when async values have arrived and the DOM is written, or after `timeout` milliseconds. */
  settled: (options?: { timeout?: number }) => Promise<void>
  /** Reads every entry's input again. */
  invalidate: () => void
  entries: Map<number, HeadEntry<Input>>
  plugins: Map<string, HeadPlugin>
  hooks: Hooks
  resolvedOptions: CreateServerHeadOptions & CreateClientHeadOptions
  ssr: boolean
  /** Whether something has changed since the last DOM pass. */
  dirty: boolean
  /**
   * The highest rank given out.
   * @internal
   */
  lastRank: number
  /**
   * A quicker way to read some tags, which only the server carries.
   * @internal
   */
  shortCut?: Normalizer['shortCut']
  /**
   * Notes a change, and on a client has it rendered.
   * @internal
   */
  changed: () => void
  /**
   * Set while DOM writes are held; resolves when the last hold ends.
   * @internal
   */
  held?: Promise<void>
  /**
   * Asked before a tag overrides an element of the page: whether it should wait for a later pass.
   * @internal
   */
  defers?: (tag: Tag) => boolean
  /**
   * Set by `cspHashes`: renders must do without inline handlers.
   * @internal
   */
  hashed?: boolean
  /**
   * Whether the head has been rendered with neither a nonce nor hashes in mind.
   * @internal
   */
  printedUnhashed?: boolean
}

/** A head, whatever input its adapter accepts. */
export type AnyHead<RenderResult = unknown> = Omit<Unhead<never, RenderResult>, 'entries' | 'push'> & {
  entries: Map<number, HeadEntry<unknown>>
  push(input: unknown, options?: HeadEntryOptions): ActiveHeadEntry<never>
}

/** A head that renders to strings. */
export type ServerUnhead<Input = ResolvableHead> = Unhead<Input, SSRHeadPayload>
/** A head that renders to a document. */
export type ClientUnhead<Input = ResolvableHead> = Unhead<Input, boolean>
