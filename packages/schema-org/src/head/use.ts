import type { ActiveHeadEntry, AnyHead, HeadEntryOptions } from 'unhead/types'
import type { UseSchemaOrgInput } from '../types'
import { GraphPlugin } from './plugin'

/** What `useSchemaOrg` needs of a head. An adapter gives its own `useHead` as `push`. */
export interface Target<Options> {
  use: AnyHead['use']
  push: (input: never, options?: Options) => ActiveHeadEntry<never>
}

/**
 * Adds nodes to the page's JSON-LD graph.
 * @example
 * const entry = useSchemaOrg(head, [defineWebSite({ name: 'Tea Shop' }), defineWebPage()])
 * entry.dispose()
 */
export function useSchemaOrg<Options = HeadEntryOptions>(head: Target<Options>, nodes?: UseSchemaOrgInput, options?: NoInfer<Options>): ActiveHeadEntry<UseSchemaOrgInput> {
  head.use(GraphPlugin)
  // The field is the plugin's own, so no input type has it.
  const wrap = (nodes: UseSchemaOrgInput): never => ({ schemaOrg: { nodes } }) as never
  const entry = head.push(wrap(nodes), options)
  return { patch: next => entry.patch(wrap(next)), dispose: () => entry.dispose() }
}
