import { isAsync, isPlain } from 'unhead/internal'
import { overlay } from './graph/overlay'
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

/** The `define…` function for a kind of node. A getter, ref or promise is kept whole, to be read with the entry. */
export function createHelper<Node>(_resolver: SchemaOrgNodeDefinition): NodeHelper<Node> {
  return (input: unknown = {}) => (isPlain(input) && !isAsync(input) ? overlay({ _resolver }, input) : { _resolver, _input: input }) as never
}
