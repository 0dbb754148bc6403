import type { Recorder } from './recorder'

/**
 * A plain copy of what a reactive input says now, which a framework can track. Errors and async values are left to the
 * engine, which then has to load at once, and gets the input itself.
 */
export function readInput(head: Recorder, input: unknown, unwrap: (value: never) => unknown = value => value): unknown {
  function copy(given: unknown, key: string): unknown {
    const value = unwrap(given as never) as object
    if (typeof value === 'function') return /^on|^titleTemplate$/i.test(key) ? value : copy(value(), key)
    if (Array.isArray(value)) return value.map(item => copy(item, key))
    return value?.constructor === Object && !('subscribe' in value) ? Object.fromEntries(Object.entries(value).map(([name, item]) => [name, copy(item, name)])) : value
  }
  try {
    // With the plugin a getter may start a request, which must not be made twice.
    if (!head.plugins.has('promises')) return copy(input, '')
  }
  catch {
    // The engine reads it again, and names the place.
  }
  void head.wake()
  return input
}
