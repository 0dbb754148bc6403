/** One step on the way from a spied object to a call: a member that was read, or the call itself. */
export type RecordingEntry =
  | { type: 'get', key: string | symbol, args?: unknown[], value?: unknown }
  | { type: 'apply', key: string | symbol, args: unknown[] }

/**
 * Wraps an object, so that `onApply` hears of each call of a function in it, at any depth, just before the call. It gets
 * all uses so far: a list of steps for each time that a member of the object was read.
 * @example
 * const layer = createSpyProxy(window.dataLayer, uses => console.log(uses.at(-1)))
 * layer.push('visit') // logs [{ type: 'get', key: 'push' }, { type: 'apply', key: '', args: ['visit'] }]
 */
export function createSpyProxy<Target extends object>(target: Target, onApply: (stack: RecordingEntry[][]) => void): Target {
  const uses: RecordingEntry[][] = []

  function record(step: RecordingEntry, steps: RecordingEntry[] | undefined): RecordingEntry[] {
    if (!steps) uses.push(steps = [])
    steps.push(step)
    return steps
  }

  const spy = <Value extends object>(object: Value, steps?: RecordingEntry[]): Value => new Proxy(object, {
    get(_, key) {
      const value: unknown = Reflect.get(object, key)
      const { configurable, writable } = Object.getOwnPropertyDescriptor(object, key) ?? {}
      // A proxy has to give a frozen member as it is.
      const isFrozen = configurable === false && writable === false
      if (Object(value) === value && !isFrozen) return spy(value as object, record({ type: 'get', key }, steps))
      record({ type: 'get', key, value }, steps)
      return value
    },
    apply(_, self, args) {
      record({ type: 'apply', key: '', args }, steps)
      onApply(uses)
      return Reflect.apply(object as () => unknown, self, args)
    },
  })
  return spy(target)
}
