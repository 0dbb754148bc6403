import { guard, ignore } from './lifetime'

type Members = Record<PropertyKey, unknown>

/** What promises, JSON and Vue ask of any object. An answer would make them take the proxy for one of theirs. */
const PROBES = /^(?:then$|toJSON$|__v_)/

/**
 * A stand-in for an API. A call or an assignment goes through at once if the API has that member, as a vendor's stub
 * does before its script has run. Others wait until `flush` is called, and are dropped on a server, and once the signal
 * has aborted.
 */
export function createProxy(api: () => unknown, signal: AbortSignal, isServer: boolean): [proxy: object, flush: () => void] {
  /** Absent once the API is ready. */
  let queue: (() => unknown)[] | undefined = []
  let isFlushing = false
  const find = (path: PropertyKey[]): Members => path.reduce((owner, key) => owner?.[key] as Members, api() as Members)

  function perform(isPossible: unknown, action: () => unknown): void {
    if (isServer || (signal.aborted && !isPossible)) return
    // A call that a queued one makes goes behind those that were made before it.
    if (queue && (isFlushing || !isPossible)) queue.push(action)
    else action()
  }

  // The member is looked up at each use, so that one taken early works later too.
  const standIn = (path: PropertyKey[]): object => new Proxy(path.length ? ignore : {}, {
    get(_, key) {
      const value = find([...path, key])
      const isFinal = queue || signal.aborted ? value !== undefined && Object(value) !== value : typeof value !== 'function'
      return isFinal || typeof key === 'symbol' || PROBES.test(key) ? value : standIn([...path, key])
    },
    set(_, key, value) {
      perform(find(path), () => find(path)[key] = value)
      return true
    },
    apply: (_, __, values) => perform(typeof find(path) === 'function', () => {
      const member: unknown = find(path)
      if (typeof member !== 'function') throw new Error(`[unhead] The script has no function ${path.join('.')}. Check what use() returns.`)
      return member.apply(find(path.slice(0, -1)), values)
    }),
  })

  return [standIn([]), () => {
    isFlushing = true
    for (const action of queue!) if (!signal.aborted) guard(action)
    queue = undefined
  }]
}
