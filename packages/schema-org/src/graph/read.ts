import { isObject, read, type Reader } from 'unhead/internal'
import { partsOf } from './overlay'

const MAX_DEPTH = 100

/** One reading of nodes. */
export interface NodeReader extends Reader {
  /** Applied to every string. */
  fill?: (text: string) => string
  /** The objects along `path`. */
  parents?: unknown[]
}

type Fields = Record<PropertyKey, unknown>

function readObject(input: Fields, reader: NodeReader, node: Fields = {}): unknown {
  const parts = partsOf(input)
  if (parts) return readObject(parts.own, reader, readObject(parts.input, reader, node) as Fields)
  let inner: unknown = node
  for (const key of Object.keys(input)) {
    if (key === '_resolver') {
      node[key] = input[key]
    }
    else if (key === '_input') {
      inner = readData(input[key], reader)
    }
    else if (key !== '__proto__') {
      reader.path.push(key)
      const value = readData(input[key], reader)
      if (value !== undefined) node[key] = value
      reader.path.pop()
    }
  }
  if (inner === node) return node
  return isObject(inner) ? { ...inner, ...node } : inner || undefined
}

/** A copy of input as JSON data, with getters called and dates as text. Empty strings and absent list items are left out. */
export function readData(input: unknown, reader: NodeReader): unknown {
  const value = read(input, reader)
  if (typeof value === 'string') return (reader.fill ? reader.fill(value) : value) || undefined
  if (!isObject(value)) return typeof value === 'bigint' ? `${value}` : value
  const parents = reader.parents ??= []
  parents[reader.path.length] = value
  if (reader.path.length > MAX_DEPTH) {
    const isCyclic = parents.some((parent, index) => parents.indexOf(parent) < index)
    throw new Error(`the node ${isCyclic ? 'contains itself' : `is nested deeper than the limit of ${MAX_DEPTH} levels`}. Point to a node with { "@id" } instead.`)
  }
  if (typeof value.toJSON === 'function') {
    const json: unknown = value.toJSON()
    if (json === null) throw new Error('the date is invalid. Give a valid Date or an ISO 8601 string.')
    return json
  }
  if (!Array.isArray(value) && !(value instanceof Set)) return readObject(value, reader)
  const items: unknown[] = []
  let index = 0
  for (const entry of value) {
    reader.path.push(index++)
    const item = readData(entry, reader)
    if (item || item === 0) items.push(item)
    reader.path.pop()
  }
  return items
}
