import { ignore } from './lifetime'

type Members = Record<PropertyKey, unknown>

/** What promises, JSON and Vue ask of any object. An answer would make them take the proxy for one of theirs. */
const PROBES = /^(?:then$|toJSON$|__v_)/

/** What a proxy needs to know about its script. */
export interface Target {
  api: () => unknown
  isReady: () => boolean
  /** Runs an action now or once the API is ready, and never if the script fails. */
  whenReady: (action: () => unknown) => void
}

/** A stand-in for the member at `path`. It looks the member up at each use, so one taken early works later too. */
export function createProxy(target: Target, path: PropertyKey[] = []): object {
  const find = (keys: PropertyKey[]): Members => keys.reduce((owner, key) => owner?.[key] as Members, target.api() as Members)
  return new Proxy(path.length ? ignore : {}, {
    get(_, key) {
      const value = find([...path, key])
      const isFinal = target.isReady() ? typeof value !== 'function' : value !== undefined && Object(value) !== value
      return isFinal || typeof key === 'symbol' || PROBES.test(key) ? value : createProxy(target, [...path, key])
    },
    set(_, key, value) {
      target.whenReady(() => find(path)[key] = value)
      return true
    },
    apply: (_, __, values) => target.whenReady(() => {
      const member: unknown = find(path)
      if (typeof member !== 'function') throw new Error(`[unhead] The script has no function ${path.join('.')}. Check what use() returns.`)
      return member.apply(find(path.slice(0, -1)), values)
    }),
  })
}
