import { isObject, type Normalizer } from 'unhead/internal'
import type { HeadEntryOptions } from 'unhead/types'
import type { Source } from '../graph/gather'
import { readData } from '../graph/read'
import type { Thing } from '../types'

/** The `key` of the graph's script. */
export const SCRIPT_KEY = 'schema-org-graph'

/** The last good nodes of each entry, under its options, which are one object for the entry's life. */
export const sourceOf: WeakMap<HeadEntryOptions, Source & { hasTokens: boolean }> = /* @__PURE__ */ new WeakMap()

/** Sets an entry's nodes aside, and gives the entry an empty script, which merges with those of the others. */
export function readNodes(field: unknown, { path, unwrap, propResolvers, origin }: Normalizer): unknown {
  let hasTokens = false
  // Tokens are filled later, when their values are known.
  const fill = (text: string): string => (hasTokens ||= origin.processTemplateParams !== false && text.includes('%'), text)
  const nodes: unknown[] = [(readData(field, { path, fill, unwrap, propResolvers }) as Thing | undefined)?.nodes || []].flat(Infinity)
  if (!nodes.every(isObject)) throw new Error('expected nodes such as defineWebPage() or { "@type": "Thing" }.')
  if (!origin._safe) sourceOf.set(origin, { nodes, hasTokens, tagDuplicateStrategy: origin.tagDuplicateStrategy })
  return nodes.length > 0 && { script: [{ type: 'application/ld+json', key: SCRIPT_KEY, tagDuplicateStrategy: 'merge' }] }
}
