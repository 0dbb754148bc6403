import { isObject, type Normalizer } from 'unhead/internal'
import type { HeadEntryOptions } from 'unhead/types'
import type { Source } from '../graph/gather'
import { readData } from '../graph/read'
import { toList } from '../graph/values'
import type { Thing } from '../types'

/** The `key` of the graph's script. */
export const SCRIPT_KEY = 'schema-org-graph'

/**
 * The last good nodes of each entry, under its options, which are one object for the entry's life. Each head has its
 * own, because a table that outlives a request makes its nodes dearer to collect.
 */
export type Store = WeakMap<HeadEntryOptions, Source & { hasTokens: boolean }>

/** Sets an entry's nodes aside, and gives the entry an empty script, which merges with those of the others. */
export function readNodes(store: Store, field: unknown, { path, unwrap, propResolvers, origin }: Normalizer): unknown {
  let hasTokens = false
  // Tokens are filled later, when their values are known.
  const fill = (text: string): string => (hasTokens ||= origin.processTemplateParams !== false && text.includes('%'), text)
  const given = toList<unknown>((readData(field, { path, fill, unwrap, propResolvers }) as Thing | undefined)?.nodes || [])
  const nodes = given.some(Array.isArray) ? given.flat(Infinity) : given
  if (!nodes.every(isObject)) throw new Error('expected nodes such as defineWebPage() or { "@type": "Thing" }.')
  if (!origin._safe) store.set(origin, { nodes, hasTokens, tagDuplicateStrategy: origin.tagDuplicateStrategy })
  return nodes.length > 0 && { script: [{ type: 'application/ld+json', key: SCRIPT_KEY, tagDuplicateStrategy: 'merge' }] }
}
