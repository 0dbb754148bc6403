import type { EventHandlerOptions } from '../types/use-script'
import { guard, ignore } from './lifetime'

type Subscribe<Value> = (callback: (value: Value) => unknown, options?: EventHandlerOptions) => () => void

/** A value that comes at most once, and the callbacks that wait for it. */
export function createOutcome<Value>(signal: AbortSignal, self: unknown): [on: Subscribe<Value>, announce: (value: Value) => void] {
  const waiting = new Set<() => void>()
  const keys = new Set<string | undefined>()
  let result: Value | undefined
  function on(callback: (value: Value) => unknown, { key }: EventHandlerOptions = {}): () => void {
    if (key && keys.has(key)) return ignore
    keys.add(key)
    const call = (): void => guard(() => callback.call(self, result!))
    if (result) call()
    else if (!signal.aborted) waiting.add(call)
    return () => void (waiting.delete(call) && keys.delete(key))
  }
  return [on, (value) => {
    result = value
    for (const call of waiting) if (waiting.delete(call)) call()
  }]
}
