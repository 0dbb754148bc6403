import { useEffect, useInsertionEffect, useMemo, useReducer } from 'react'
import { bindScript, type BoundScript, readSource } from 'unhead/adapter'
import type { AnyHead, EventHandlerOptions, ScriptScope, UseScript, UseScriptOptions } from 'unhead/types'
import { useIsFromServer } from './from-server'
import { useScope } from './scope'
import { isRendering } from './internals'

type Callback = (value: never) => unknown
type Outcome = 'onLoaded' | 'onError'

/** A call of `onLoaded` or `onError` in a component's body. */
interface Call {
  callback?: Callback
  options?: EventHandlerOptions
  remove?: () => void
}

/** One call of `useScript`, over all the renders of its component. */
interface ScriptHook extends BoundScript {
  /** Collects the calls of a new render, and returns the function that registers them once it has committed. */
  collect: () => () => void
}

/**
 * A component's body runs again for each change of the status. So, as with hooks, its nth call of `onLoaded` is one
 * registration, which calls what the last committed render gave.
 */
function createScriptHook({ handle: scope, start }: BoundScript): ScriptHook {
  const committed: Record<Outcome, Call[]> = { onLoaded: [], onError: [] }
  let rendered: typeof committed | undefined
  const collecting = (name: Outcome): PropertyDescriptor => ({
    value(callback: (value: object) => unknown, options?: EventHandlerOptions) {
      if (!rendered || !isRendering()) return scope[name](callback, options)
      const call: Call = { callback, options }
      const index = rendered[name].push(call) - 1
      return () => {
        call.callback = undefined
        committed[name][index]?.remove?.()
      }
    },
  })
  function collect(): () => void {
    const calls: typeof committed = rendered = { onLoaded: [], onError: [] }
    return () => {
      if (rendered === calls) rendered = undefined
      for (const name of ['onLoaded', 'onError'] as const) {
        for (const call of committed[name].slice(calls[name].length)) call.callback = undefined
        calls[name].forEach(({ callback, options }, index) => {
          const call = Object.assign(committed[name][index] ??= {}, { callback })
          call.remove ??= scope[name](value => call.callback?.(value as never), options)
        })
      }
    }
  }
  return { start, collect, handle: Object.create(scope, { onLoaded: collecting('onLoaded'), onError: collecting('onError') }) }
}

/**
 * What has to change for a trigger to start over. A getter is read after each render. Other functions and promises
 * are often written inline, and would never fire if each render replaced them.
 */
function dependencyOf(trigger: UseScriptOptions['trigger']): unknown {
  if (typeof trigger === 'function') return trigger.length ? Function : {}
  return trigger instanceof Promise ? Promise : trigger
}

function useBoundScript(head: AnyHead, input: unknown, options?: UseScriptOptions<object>): ScriptScope<object> {
  const isHydrating = useIsFromServer()
  const [, notify] = useReducer((count: number) => count + 1, 0)
  const hook = useMemo(() => createScriptHook(bindScript(head, input, options, { notify, isHydrating })), [head, readSource(head, input)[0]])

  // Strict Mode and Activity repeat the other effects. This one ends only with the component.
  useInsertionEffect(() => hook.handle.dispose, [hook])
  useEffect(hook.collect())
  useEffect(() => hook.start(options), [hook, dependencyOf(options?.trigger)])
  return hook.handle
}

/**
 * Loads a script once the component has mounted, or when its trigger says so, and renders again when its status changes.
 * @example
 * const { status, proxy } = useScript('https://maps.example/sdk.js', { trigger: isOpen, use: () => window.maps })
 */
export const useScript = ((input: unknown, options?: UseScriptOptions<object>) => {
  const { head, inComponent } = useScope(options)
  if (inComponent) return useBoundScript(head, input, options)
  const { handle, start } = bindScript(head, input, options, { notify() {} })
  start()
  return handle
}) as UseScript
