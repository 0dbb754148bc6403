import { isAsync, isPlain } from 'unhead/adapter'
import type { NodeHelper, SchemaOrgNodeDefinition, Thing } from './types'

/** Input is copied and its functions are called as getters, except inside an instance of a class. */
class Resolver {}

/**
 * Declares a kind of node. Give it to a node as `_resolver`.
 * @example
 * const courtResolver = defineSchemaOrgResolver({ defaults: { '@type': 'Courthouse' }, idPrefix: ['host', '#court'] })
 * useSchemaOrg(head, { _resolver: courtResolver, name: 'Old Bailey' })
 */
export function defineSchemaOrgResolver<Node extends Thing = Thing>(definition: SchemaOrgNodeDefinition<NoInfer<Node>>): SchemaOrgNodeDefinition<Node> {
  // Frozen, so that Vue does not wrap it in a proxy.
  return Object.freeze(Object.assign(new Resolver(), definition))
}

/** `own` laid over `input`. A copy would cut a reactive object off from its source, and the input must not change. */
function overlay(own: object, input: object): object {
  const holder = (key: PropertyKey): object => Object.hasOwn(own, key) || !(key in input) ? own : input
  return new Proxy(own, {
    get: (_, key) => Reflect.get(holder(key), key),
    has: (_, key) => key in holder(key),
    ownKeys: () => [...new Set([...Object.keys(input), ...Reflect.ownKeys(own)])],
    getOwnPropertyDescriptor(_, key) {
      if (!Object.hasOwn(own, key) && Object.hasOwn(input, key)) return { configurable: true, enumerable: true, writable: true }
      return Reflect.getOwnPropertyDescriptor(own, key)
    },
    set: (_, key, value) => Reflect.set(own, key, value),
    preventExtensions: () => Reflect.preventExtensions(Object.assign(own, { ...input, ...own })),
  })
}

/** The `define…` function for a kind of node. A getter, ref or promise is kept whole, to be read with the entry. */
export function createHelper<Node>(_resolver: SchemaOrgNodeDefinition): NodeHelper<Node> {
  return (input: unknown = {}) => (isPlain(input) && !isAsync(input) ? overlay({ _resolver }, input) : { _resolver, _input: input }) as never
}
