import type { Path, Reader } from '../types/engine'

export type { Reader }

/** Whether the value is an object, whose fields are yet to be checked. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

/** Whether the value is an object literal, from this realm or another. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
}

/** Whether the value is `NaN` or infinite: the result of a sum that went wrong, which no reader should see. */
export function isNonFinite(value: unknown): boolean {
  return typeof value === 'number' && !isFinite(value)
}

/** Whether the value is a promise or a subscribable. */
export function isAsync(value: unknown): boolean {
  return isObject(value) && (typeof value.then === 'function' || typeof value.subscribe === 'function')
}

/** Whether a function at this place is a title template or an event handler, rather than a getter. */
function takesCallback(path: Path): boolean {
  const [field, second] = path
  if (field === '_flatMeta') return second === 'titleTemplate'
  return field === 'titleTemplate'
    || (field !== 'templateParams' && path.length === (typeof second === 'number' ? 3 : 2) && /^on/i.test(`${path.at(-1)}`))
}

function checkDepth(depth: number): void {
  if (depth > 100) throw new Error('the value is cyclic, or deeper than 100 levels.')
}

/** Calls getters and opens refs until a plain value is left. */
function evaluate(value: unknown, reader: Reader, depth = 0): unknown {
  checkDepth(depth)
  const isFunction = typeof value === 'function'
  if (isFunction && !takesCallback(reader.path)) return evaluate(reader.signal ? value(reader.signal) : value(), reader, depth + 1)
  // A reactive value may be a function, as Angular's signals are.
  const inner = reader.unwrap && (isFunction || isObject(value)) ? reader.unwrap(value) : value
  return Object.is(inner, value) ? value : evaluate(inner, reader, depth + 1)
}

function resolve(value: unknown, reader: Reader): unknown {
  value = evaluate(value, reader)
  if (!reader.propResolvers) return value
  const key = reader.path.at(-1)
  for (const resolver of reader.propResolvers) value = resolver(typeof key === 'string' ? key : undefined, value)
  return evaluate(value, reader)
}

/** What a value stands for, one level deep: getters are called, refs opened, and what has not arrived is left out. */
export function read(value: unknown, reader: Reader): unknown {
  if (typeof value === 'string' && !reader.propResolvers) return value
  value = resolve(value, reader)
  if (!isAsync(value)) return value
  reader.metAsync = true
}

/** A plain copy of a value whose first level has been read. `step` reads each value inside it. */
export function copy(value: unknown, reader: Reader, step: typeof read = read, depth = 0): unknown {
  const isArray = Array.isArray(value)
  if (!isArray && (!isPlain(value) || isAsync(value))) return value
  checkDepth(depth)
  const result = (isArray ? [] : {}) as Record<string, unknown>
  for (const key of isArray ? value.keys() : Object.keys(value)) {
    if (key === '__proto__') continue
    reader.path.push(key)
    const item = (value as Record<string, unknown>)[key]
    // nuxt-schema-org keeps the methods of a node's type under `_resolver`. They are no getters.
    result[key] = key === '_resolver' ? item : copy(step(item, reader), reader, step, depth + 1)
    reader.path.pop()
  }
  return result
}

function readOrKeep(value: unknown, reader: Reader): unknown {
  value = resolve(value, reader)
  if (isAsync(value)) reader.metAsync = true
  return value instanceof Set ? new Set(value) : value instanceof Map ? new Map(value) : value
}

/** A copy of a value to keep, with its getters called and refs opened at every depth. Promises and subscribables stay in it. */
export function snapshot(value: unknown, reader: Reader): unknown {
  return copy(readOrKeep(value, reader), reader, readOrKeep)
}
