import type { UseScriptWaitFor } from '../types/use-script'

/** Does nothing, in the place of a remover or a handler. */
export function ignore(): void {}

/** Runs user code, so that its failure stops nothing else and leaves no unhandled rejection. */
export function guard(run: () => unknown): void {
  new Promise(resolve => resolve(run())).catch(error => console.error(error))
}

/**
 * Runs `start`, unless the signal has aborted. The clean-up that it returns is called once: at the abort, or when
 * the returned function is called.
 */
export function during(signal: AbortSignal, start: () => unknown): () => void {
  let cleanUp: unknown
  let isOver = false
  function stop(): void {
    const last = cleanUp
    isOver = true
    cleanUp = undefined
    signal.removeEventListener('abort', stop)
    if (typeof last === 'function') guard(() => last())
  }
  if (!signal.aborted) {
    signal.addEventListener('abort', stop)
    cleanUp = start()
    if (isOver) stop()
  }
  return stop
}

/** The `waitFor` of a script that ends with this signal. */
export function createWaitFor(signal: AbortSignal): UseScriptWaitFor {
  return ((setup: (resolve: (value: unknown) => unknown, reject: (reason?: unknown) => void) => unknown) => {
    let stop = ignore
    const waiting = new Promise((resolve, reject) => {
      signal.throwIfAborted()
      stop = during(signal, () => {
        let given: unknown
        const cleanUp = setup(value => (resolve(value), given = value), reject)
        return () => {
          reject(signal.reason)
          // `resolve => resolve(api)` returns the API, which may be a function.
          if (typeof cleanUp === 'function' && cleanUp !== given) cleanUp()
        }
      })
    })
    waiting.then(stop, stop)
    return waiting
  }) as UseScriptWaitFor
}
