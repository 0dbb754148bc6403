import type { Subscribable } from '../types/resolvable'
import type { UseScriptOptions } from '../types'
import { during, ignore } from './lifetime'

/** Any trigger. */
export type Trigger = UseScriptOptions['trigger']

/** Has a trigger call `load` in the browser, and returns its clean-up if it has one. */
export function listenTo(trigger: Trigger, load: () => void): unknown {
  if (trigger === undefined || trigger === true || trigger === 'client' || trigger === 'server') return load()
  if (!trigger || trigger === 'manual') return
  if (typeof trigger === 'function') return trigger(load)
  const { then, subscribe } = trigger as Partial<PromiseLike<unknown> & Subscribable<unknown>>
  // A refusal, whether `false` or a rejection, leaves the script to its other triggers.
  if (then) return void then.call(trigger, value => (value || value === undefined) && load(), ignore)
  if (!subscribe) throw new Error(`[unhead] "${trigger}" is no script trigger. Use client, server, manual, a boolean, a promise or a function.`)
  const subscription = subscribe.call(trigger, value => value && load()) as (() => void) | { unsubscribe: () => void }
  return typeof subscription === 'function' ? subscription : () => subscription.unsubscribe()
}

/** Lets a trigger call `load` until the signal aborts or the returned function is called. */
export function arm(trigger: Trigger, signal: AbortSignal, load: () => unknown): () => void {
  return during(signal, () => {
    // A promise, or a function with no clean-up, cannot be stopped, only ignored.
    let isLive = true
    const cleanUp = listenTo(trigger, () => void (isLive && load()))
    return () => {
      isLive = false
      if (typeof cleanUp === 'function') cleanUp()
    }
  })
}
