import type { HeadEntryOptions } from './head'
import type { ScriptInstance, ScriptScope, UntypedScriptApi, UseScriptInput, UseScriptLoaderInput, UseScriptResolver, WarmupStrategy } from './use-script'

/** The options of `useScript`. The first call for a script decides all but `trigger`, `warmupStrategy` and `scope`. */
export interface UseScriptOptions<Api extends object = UntypedScriptApi> extends HeadEntryOptions {
  /** When to load; `client` by default. In an adapter, a function without parameters is a reactive getter. */
  trigger?: Parameters<ScriptInstance['setupTriggerHandler']>[0]
  /** Finds the script's API in the browser. */
  use?: () => ReturnType<UseScriptResolver<Api>>
  /** `use`, with a signal and `waitFor`. */
  resolve?: UseScriptResolver<Api>
  /** `preload` for the `client` trigger, and else none. */
  warmupStrategy?: WarmupStrategy
  /** Returns a handle whose callbacks and triggers can be released together. */
  scope?: boolean
  /** The `this` of the script's handlers and callbacks. */
  eventContext?: unknown
  /** Called once for each script, before anything else, on the server too. */
  beforeInit?: () => void
}

/** The options that apply to a loader. */
export type UseScriptLoaderOptions<Api extends object = UntypedScriptApi> = Omit<UseScriptOptions<Api>, 'use' | 'resolve' | 'warmupStrategy'>

/** The `useScript` of an adapter, which finds the head itself. */
export interface UseScript {
  <Api extends object = UntypedScriptApi>(input: UseScriptInput | UseScriptLoaderInput<Api>, options: UseScriptOptions<Api> & { scope: true }): ScriptScope<Api>
  <Api extends object = UntypedScriptApi>(input: UseScriptInput | UseScriptLoaderInput<Api>, options?: UseScriptOptions<Api>): ScriptInstance<Api>
}
