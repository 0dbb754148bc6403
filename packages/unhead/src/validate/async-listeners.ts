import type { AnyHead } from '../types/head'

/** The hooks whose listeners change a render, which goes on without waiting for them. */
const SYNCHRONOUS = /^(?:entries:(?:normalize|resolve)$|(?:tags|ssr|dom):)/

/** Warns once for each synchronous hook on which a listener returns a promise. */
export function warnOfAsyncListeners({ hooks }: AnyHead): void {
  // A second plugin would say it all again. A stand-in for a head may have no hooks.
  if (!hooks || hooks.onPromise) return
  const warned = new Set<string>()
  const { callHook } = hooks
  hooks.onPromise = (name) => {
    if (!SYNCHRONOUS.test(name) || warned.has(name)) return
    warned.add(name)
    console.warn(`[unhead] promise ignored: ${name} is synchronous, so what its listener does after an await misses the render. Await the data first.`)
  }
  hooks.callHook = (name, ...values) => {
    const pending = callHook(name, ...values)
    if (pending) hooks.onPromise!(name)
    return pending
  }
}
