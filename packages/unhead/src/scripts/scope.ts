import type { ScriptScope } from '../types/use-script'
import { during } from './lifetime'
import type { Script } from './script'

/** A handle that inherits the script's state, and keeps track of what is registered through it. */
export function createScope(script: Script): ScriptScope<object> {
  // Only `dispose` releases what is registered, since `onError` has to outlive the script's own signal.
  const own = new AbortController()
  const combined = new AbortController()
  const { signal } = script
  const abort = (): void => combined.abort(signal.reason)
  if (signal.aborted) abort()
  signal.addEventListener('abort', abort, { signal: own.signal })
  const owned = <Values extends unknown[]>(register: (...values: Values) => unknown) =>
    (...values: Values) => during(own.signal, () => register(...values))
  return Object.assign(Object.create(script), {
    script,
    signal: combined.signal,
    onLoaded: owned(script.onLoaded),
    onError: owned(script.onError),
    setupTriggerHandler: owned(script.setupTriggerHandler),
    dispose() {
      own.abort()
      abort()
    },
  })
}
