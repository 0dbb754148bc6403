import { errorAt, fail, isObject, type Normalizer, read, type Tag } from 'unhead/internal'
import type { AnyHead, HeadEntry, HeadEntryOptions } from 'unhead/types'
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

interface ScriptInput { key?: unknown, type?: unknown, nodes?: unknown }

function isGraphInput({ key, type }: ScriptInput): boolean {
  return key === SCRIPT_KEY || type === SCRIPT_TYPE
}

function hasNodes({ tag, key, props }: Tag): boolean {
  return tag === 'script' && props.nodes !== undefined && isGraphInput({ key, type: props.type })
}

/** Whether the graph takes this tag's place. */
export function isGraphScript(tag: Tag): boolean {
  return (tag.key === SCRIPT_KEY && tag.tag === 'script') || hasNodes(tag)
}

/** Reads `{ nodes }`, or head input of the form `{ script: [{ key, nodes }] }`, which may also stand for `nodes`. */
function readSource(input: unknown, { path, unwrap, propResolvers, origin }: Omit<Normalizer, 'tags'>): EntryNodes {
  let hasTokens = false
  // Tokens are filled later, when their values are known.
  const fill = (text: string): string => (hasTokens ||= origin.processTemplateParams !== false && text.includes('%'), text)
  const data = readData(input, { path, fill, unwrap, propResolvers }) as { script?: unknown, nodes?: Thing } | undefined
  const given = data?.script ? data : data?.nodes
  const scripts = toList<ScriptInput>(given?.script as ScriptInput).filter(isGraphInput)
  const nodes = (scripts.length ? scripts.map(script => script.nodes) : [given]).flat(Infinity).filter(Boolean)
  if (!nodes.every(isObject)) throw new Error('expected nodes such as defineWebPage() or { "@type": "Thing" }.')
  return { nodes, hasTokens, tagDuplicateStrategy: origin.tagDuplicateStrategy }
}

/** Sets an entry's nodes aside, and gives the entry an empty script, which merges with those of the others. */
export function readNodes(store: Store, field: unknown, reader: Normalizer): unknown {
  const source = readSource(field, reader)
  if (!reader.origin._safe) store.set(reader.origin, source)
  return source.nodes.length > 0 && { script: [{ type: SCRIPT_TYPE, key: SCRIPT_KEY, tagDuplicateStrategy: 'merge' }] }
}

/** The nodes of an entry. Those of a script are read from the input, because the tag has them only as text. */
export function nodesOf(head: AnyHead, store: Store, { tags, options, input, resolved }: HeadEntry<unknown>): EntryNodes | undefined {
  if (options._safe || !tags.some(hasNodes)) return store.get(options)
  const { unwrap, propResolvers } = head.resolvedOptions
  const reader = { path: [], unwrap, propResolvers, origin: options }
  try {
    if (!store.has(tags)) store.set(tags, readSource({ script: (read(resolved ?? input, reader) as Thing).script }, reader))
  }
  catch (cause) {
    fail(head, errorAt(reader.path, cause))
  }
  return store.get(tags)
}
