import type { AnyHead } from '../types/head'
import type { ScriptInstance, ScriptScope, UntypedScriptApi, UseScriptInput, UseScriptLoaderInput, UseScriptOptions } from '../types'
import { createScope } from './scope'
import { findScript, requestScript, type Script } from './script'

/**
 * Loads a script once for each head, when its trigger says so, and gives access to its API.
 * @example
 * const { proxy } = useScript(head, 'https://stats.example/s.js', { use: () => window.stats })
 * proxy.track('visit')
 */
export function useScript<Api extends object = UntypedScriptApi>(head: AnyHead, input: UseScriptInput | UseScriptLoaderInput<Api>, options: UseScriptOptions<Api> & { scope: true }): ScriptScope<Api>
export function useScript<Api extends object = UntypedScriptApi>(head: AnyHead, input: UseScriptInput | UseScriptLoaderInput<Api>, options?: UseScriptOptions<Api>): ScriptInstance<Api>
export function useScript(head: AnyHead, input: unknown, options: UseScriptOptions<object> = {}): Script {
  const shared = findScript(head, input, options)
  const script = options.scope ? createScope(shared) : shared
  requestScript(script, options)
  return script
}
