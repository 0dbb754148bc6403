import type { ActiveHeadEntry } from './entry'
import type { ResolvesDuplicates, TagPosition, TagPriority } from './input'
import type { Subscribable } from './resolvable'
import type { GenericScript } from './script'

/** Where a script is in its life. */
export type UseScriptStatus = 'awaitingLoad' | 'loading' | 'loaded' | 'error' | 'removed'

/** The link that prepares the browser for a script, or `false` for none. */
export type WarmupStrategy = false | 'preload' | 'preconnect' | 'dns-prefetch'

/** The API of a script that was given no type: any member can be read or called. */
export interface UntypedScriptApi {
  [name: string]: UntypedScriptApi & ((...values: unknown[]) => UntypedScriptApi)
}

/** The attributes and tag fields of a script. */
export interface UseScriptResolvedInput extends GenericScript, TagPosition, TagPriority, ResolvesDuplicates {
  src: string
}

/** A script's URL, or its whole tag. */
export type UseScriptInput = string | UseScriptResolvedInput

/** Fetches an API without a script tag, as `import()` does. */
export type UseScriptLoader<Api extends object = UntypedScriptApi> = (context: UseScriptContextOptions) => Api | PromiseLike<Api>

/** A resource that has a loader in place of a tag. */
export interface UseScriptLoaderInput<Api extends object = UntypedScriptApi> {
  key: string
  loader: UseScriptLoader<Api>
  src?: never
}

type Either<Preferred, Fallback> = [Preferred] extends [never] ? Fallback : Preferred

/** Makes a promise that rejects when the script fails or is removed. `setup` may return its own clean-up. */
export type UseScriptWaitFor = <Value = never, Returned = void>(
  setup: (resolve: <Given extends Either<Value, unknown>>(value: Given | PromiseLike<Given>) => Given, reject: (reason?: unknown) => void) => Returned,
) => Promise<NoInfer<Either<Value, Either<Exclude<Returned, void | (() => void)>, UntypedScriptApi>>>>

/** The `resolve` that `waitFor` hands to its callback. */
export type UseScriptWaitForResolve<Value = unknown> = <Given extends Value>(value: Given | PromiseLike<Given>) => Given

/** A callback for `waitFor`. If it returns a function, that is its clean-up. */
export type UseScriptWaitForSetup<Value> = (resolve: (value: Value | PromiseLike<Value>) => void, reject: (reason?: unknown) => void) => void | (() => void)

/** What `resolve` and `loader` are handed. */
export interface UseScriptContextOptions {
  /** Aborts when the script fails or is removed. */
  signal: AbortSignal
  waitFor: UseScriptWaitFor
}

type Found<Api> = Api | null | undefined | PromiseLike<Api | null | undefined>

/** Finds a script's API, with the means to wait until it is ready. */
export type UseScriptResolver<Api extends object> = (context: UseScriptContextOptions) => Found<Api>

/** Calls `load` when the time has come. If it returns a function, that is its clean-up. */
export type UseScriptTrigger = (load: () => void) => unknown

/** The options of `onLoaded` and `onError`. */
export interface EventHandlerOptions {
  /** Of the callbacks with one key, only the first is called. */
  key?: string
}

/** An API whose calls may be queued, and so return nothing. A function that returns nothing keeps its overloads. */
export type AsVoidFunctions<Api> = {
  [Name in keyof Api]: Api[Name] extends readonly unknown[] ? Api[Name]
    : Api[Name] extends (...values: infer Values) => infer Result
      ? [void] extends [Result] ? Api[Name] : ((...values: Values) => void) & AsVoidFunctions<Api[Name]>
      : AsVoidFunctions<Api[Name]>
}

/** A script, shared by all who ask one head for its `key` or `src`. */
export interface ScriptInstance<Api extends object = UntypedScriptApi> {
  readonly id: string
  readonly src?: string
  /** The attributes of the tag, with their defaults. */
  readonly input: Readonly<Record<string, unknown>>
  readonly status: UseScriptStatus
  /** The API, once it has been found. */
  readonly instance?: Api
  /** Stands in for the API, and keeps the calls that it cannot take yet. */
  readonly proxy: AsVoidFunctions<Api>
  /** Aborts when the script fails or is removed. */
  readonly signal: AbortSignal
  /** The entry of the script's tag. */
  readonly entry?: ActiveHeadEntry<never>
  /** Starts loading, once. Never rejects: after a failure or a removal, the value is `false`. */
  load: () => Promise<Api>
  /** Removes the script for all its users, and returns whether it had a tag. */
  remove: () => boolean
  /** Adds a link that prepares the browser, where one would help. */
  warmup: (strategy: WarmupStrategy) => ActiveHeadEntry<never> | undefined
  /** Adds a trigger, and returns its remover. */
  setupTriggerHandler: (trigger: 'client' | 'server' | 'manual' | boolean | null | PromiseLike<boolean | void> | Subscribable<boolean> | UseScriptTrigger | undefined) => () => void
  /** Calls back once the API is ready, or now if it is. Returns the remover. */
  onLoaded: (callback: (api: Api) => unknown, options?: EventHandlerOptions) => () => void
  /** Calls back once the script has failed, or now if it has. Returns the remover. */
  onError: (callback: (error: Error) => unknown, options?: EventHandlerOptions) => () => void
}

/** One user's handle on a shared script. Its `signal` also aborts on `dispose`. */
export interface ScriptScope<Api extends object = UntypedScriptApi> extends ScriptInstance<Api> {
  readonly script: ScriptInstance<Api>
  /** Releases the callbacks and triggers of this handle, and leaves the script. */
  dispose: () => void
}

/** Another name for `ScriptInstance`. */
export type UseScriptContext<Api extends object = UntypedScriptApi> = ScriptInstance<Api>
/** What `useScript` returns. */
export type UseScriptReturn<Api extends object = UntypedScriptApi> = ScriptInstance<Api>
/** What `useScript` returns with `scope: true`. */
export type UseScriptScopeReturn<Api extends object = UntypedScriptApi> = ScriptScope<Api>

/** The API that some options find, or `Fallback` if they have neither `resolve` nor `use`. */
export type UseFunctionType<Options, Fallback>
  = Options extends { resolve: (context: never) => infer Api } | { use: () => infer Api } ? NonNullable<Awaited<Api>> : Fallback
