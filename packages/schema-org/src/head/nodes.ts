import { isObject, type Normalizer, type Tag } from 'unhead/internal'
import type { HeadEntry, HeadEntryOptions } from 'unhead/types'
import { readData } from '../graph/read'
import type { Source } from '../graph/roots'
import { toList } from '../graph/values'
import type { Thing } from '../types'

/** The `key` of the graph's script. */
export const SCRIPT_KEY = 'schema-org-graph'

/** The `type` of the graph's script. */
export const SCRIPT_TYPE = 'application/ld+json'

/** The nodes of one entry, and whether their text may hold `%name` tokens. */
export type EntryNodes = Source & { hasTokens: boolean }

/**
 * The last good nodes of each entry: under its options, which are one object for the entry's life, or under its tags
 * if they came in a script. Each head has its own, because a table that outlives a request is slower to collect.
 */
export type Store = WeakMap<HeadEntryOptions | readonly Tag[], EntryNodes>

function hasNodes({ key, props, nodes }: Tag): boolean {
  return !!nodes && (key === SCRIPT_KEY || props.type === SCRIPT_TYPE)
}

/** Whether the graph takes this tag's place. */
export function isGraphScript(tag: Tag): boolean {
  return tag.tag === 'script' && (tag.key === SCRIPT_KEY || hasNodes(tag))
}

function readSource(field: unknown, { path, unwrap, propResolvers, origin }: Omit<Normalizer, 'tags'>): EntryNodes {
  let hasTokens = false
  // Tokens are filled later, when their values are known.
  const fill = (text: string): string => (hasTokens ||= origin.processTemplateParams !== false && text.includes('%'), text)
  const given = (readData(field, { path, fill, unwrap, propResolvers }) as { nodes?: Thing } | undefined)?.nodes
  // `normalizeSchemaOrgInput` wraps nodes in a script.
  const [script] = toList<Thing>(given?.script as Thing)
  const list = toList(script?.key === SCRIPT_KEY ? script.nodes : given)
  const nodes = (list.some(Array.isArray) ? list.flat(Infinity) : list).filter(Boolean)
  if (!nodes.every(isObject)) throw new Error('expected nodes such as defineWebPage() or { "@type": "Thing" }.')
  return { nodes, hasTokens, tagDuplicateStrategy: origin.tagDuplicateStrategy }
}

/** Sets an entry's nodes aside, and gives the entry an empty script, which merges with those of the others. */
export function readNodes(store: Store, field: unknown, reader: Normalizer): unknown {
  const source = readSource(field, reader)
  if (!reader.origin._safe) store.set(reader.origin, source)
  return source.nodes.length > 0 && { script: [{ type: SCRIPT_TYPE, key: SCRIPT_KEY, tagDuplicateStrategy: 'merge' }] }
}

/** The nodes of an entry: those of `useSchemaOrg`, or those that its scripts carry. */
export function nodesOf(store: Store, { tags, options }: HeadEntry<unknown>, path: Normalizer['path']): EntryNodes | undefined {
  if (options._safe || !tags.some(hasNodes)) return store.get(options)
  if (!store.has(tags)) store.set(tags, readSource({ nodes: tags.filter(hasNodes).map(tag => tag.nodes) }, { path, origin: options }))
  return store.get(tags)
}
