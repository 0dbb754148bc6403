import type { DomDocument } from './dom'
import type { EntryOptions, Normalizer, PropResolver, Tag } from './engine'
import type { ActiveHeadEntry, HeadEntry } from './entry'
import type { DOMHeadHooks, DomRenderTagContext, HookResult, SSRHeadHooks, SSRHeadPayload, TagResolveContext } from './hooks'
import type { ResolvableHead } from './input'
import type { HeadTag } from './tag'
import type { TrustedTypesPolicy } from './trusted'
import type { ScriptInstance } from './use-script'

export type { ActiveHeadEntry, HeadEntry, PropResolver }

/** Options of one entry. The tag fields among them apply to each of its tags, and override a tag's own. */
export interface HeadEntryOptions extends EntryOptions {
  /** The head to use, where an adapter cannot find one. */
  head?: AnyHead
  /** Called after each DOM pass while the entry lives. */
  onRendered?: (context: { renders: DomRenderTagContext[] }) => unknown
}

/** Hooks of every head. */
export interface CoreHeadHooks {
  /** An entry was pushed, patched or disposed. */
  'entries:updated': (head: Unhead, entry: HeadEntry) => HookResult
  /** A render starts. Tags added to `tags` take part in it, ahead of the entries' own. */
  'entries:resolve': (context: { entries: HeadEntry[], tags: HeadTag[] }) => HookResult
  /** One entry's input has become tags. The result is kept until the entry changes. */
  'entries:normalize': (context: { entry: HeadEntry, tags: HeadTag[] }) => HookResult
  'tags:beforeResolve': (context: TagResolveContext) => HookResult
  'tags:resolve': (context: TagResolveContext) => HookResult
  'tags:afterResolve': (context: TagResolveContext) => HookResult
  /** The status of a script from `useScript` has changed. */
  'script:updated': (context: { script: ScriptInstance }) => HookResult
}

/** The hooks that a client head calls. */
export type ClientHeadHooks = CoreHeadHooks & DOMHeadHooks
/** The hooks that a server head calls. */
export type ServerHeadHooks = CoreHeadHooks & SSRHeadHooks
/** Every hook by name. Augment it to add your own. */
export interface HeadHooks extends CoreHeadHooks, DOMHeadHooks, SSRHeadHooks {}

/** The listeners of one head. */
export interface Hooks {
  /** Adds a listener and returns its remover. */
  hook: <Name extends keyof HeadHooks>(name: Name, listener: HeadHooks[Name]) => () => void
  removeHook: <Name extends keyof HeadHooks>(name: Name, listener: HeadHooks[Name]) => void
  /** Calls the listeners in order, at once. Returns a promise if any of them did. */
  callHook: <Name extends keyof HeadHooks>(name: Name, ...values: Parameters<HeadHooks[Name]>) => Promise<unknown> | undefined
  /**
   * Hears of a `tags:*` listener that has returned a promise. These are not called through `callHook`.
   * @internal
   */
  onPromise?: (name: keyof HeadHooks) => void
  /** @internal */
  listeners: { [Name in keyof HeadHooks]?: HeadHooks[Name][] }
}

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
   * Whether an untrusted tag may replace or hide another tag or an element.
   * @internal
   */
  mayDisplace?: (tag: Tag, other: Pick<Tag, 'tag' | 'props'>) => boolean
  /**
   * The tags of all entries, without the untrusted ones that would displace what they may not.
   * @internal
   */
  dropConflicts?: (tags: Tag[]) => Tag[]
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
  document?: DomDocument
  /** The first entries. */
  init?: readonly (ResolvableHead | undefined | false)[]
  plugins?: readonly HeadPluginInput[]
  hooks?: Partial<HeadHooks>
  propResolvers?: readonly PropResolver[]
  /** The Content Security Policy nonce of this response. A client finds the document's own, unless one is given. */
  nonce?: string
  /**
   * Opens a framework's reactive value, such as a ref, and returns any other object as it is.
   * @internal
   */
  unwrap?: (value: object) => unknown
  /**
   * A lazy head, which becomes the new head.
   * @internal
   */
  target?: object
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
  document?: DomDocument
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
   * Whether an entry has been pushed since the last DOM pass.
   * @internal
   */
  hasNewEntry?: boolean
  /**
   * Notes a change, and on a client has it rendered.
   * @internal
   */
  changed: () => void
  /**
   * Called before a change that the server has not seen: a patch, a disposal, or an entry that does not hydrate.
   * @internal
   */
  beforeChange?: () => void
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
