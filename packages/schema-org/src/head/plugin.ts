import { byRank, copyOnWrite, errorAt, fail, isEqual, isObject, type Normalizer, type Tag, type TitleParts, type Transform } from 'unhead/internal'
import { TemplateParamsPlugin } from 'unhead/plugins'
import type { AnyHead, HeadEntryOptions, HeadPlugin, HeadPluginInput } from 'unhead/types'
import { processTemplateParams } from 'unhead/utils'
import { buildGraph } from '../graph/build'
import { type NodeReader, readData } from '../graph/read'
import { toList } from '../graph/values'
import type { MetaInput, SchemaOrgNode, Thing } from '../types'
import { inferParams, isTelling, templateParamsOf } from './infer'
import { resolveMeta } from './meta'

/** Options of `UnheadSchemaOrg`. */
export interface PluginSchemaOrgOptions {
  /** With `false`, the JSON is indented. */
  minify?: boolean
  /** Whether the page's path ends in a slash, unless the params say. */
  trailingSlash?: boolean
}

const KEY = 'schema-org'
const SCRIPT = { type: 'application/ld+json', key: 'schema-org-graph', tagDuplicateStrategy: 'merge' }

const configs = /* @__PURE__ */ new WeakMap<AnyHead, () => MetaInput & PluginSchemaOrgOptions>()

/** The last good nodes of each entry, under its options, which are one object for the entry's life. */
type Store = WeakMap<HeadEntryOptions, { nodes: SchemaOrgNode[], hasTokens: boolean }>

/** Sets an entry's nodes aside, and gives the entry an empty script, which merges with those of the others. */
function readNodes(nodesOf: Store, field: unknown, reader: Normalizer): unknown {
  const { path, unwrap, propResolvers } = reader
  let hasTokens = false
  const fill = (text: string): string => (hasTokens ||= text.includes('%'), text)
  const list = toList<unknown>(isObject(field) ? (readData(field, { path, fill, unwrap, propResolvers }) as Thing).nodes || undefined : undefined)
  const nodes = list.some(Array.isArray) ? list.flat(Infinity) : list
  if (!nodes.every(isObject)) throw new Error('expected nodes such as defineWebPage() or { "@type": "Thing" }.')
  nodesOf.set(reader.origin, { nodes, hasTokens })
  return nodes.length > 0 && { script: [SCRIPT] }
}

function createPlugin(head: AnyHead): HeadPlugin {
  head.use(TemplateParamsPlugin)
  const nodesOf: Store = new WeakMap()
  // The server's default language is no entry here, but the document shows it.
  const language = head.resolvedOptions.document?.documentElement?.lang || undefined
  let last: { lists: unknown[], inputs: unknown, text: string, position: MetaInput['tagPosition'] } | undefined
  // Takes the script's place after the last node, or a server's graph that differed from ours would come back.
  let blank: Tag | undefined

  /** `CanonicalPlugin` works at the same stage. If its turn is still to come, it is shown the few tags that matter. */
  function withFinalUrls(tags: Tag[], title: TitleParts): Tag[] {
    const listeners: unknown[] = head.hooks.listeners['tags:afterResolve'] ?? []
    const canonical = head.plugins.get('canonical')?.hooks?.['tags:afterResolve'] as { transform?: Transform } | undefined
    return (listeners.indexOf(canonical) > listeners.indexOf(listener) && canonical?.transform?.(tags, title)) || tags
  }

  function update(tags: Tag[], title: TitleParts, reader: NodeReader): void {
    const entries = [...head.entries.values()].sort(byRank)
    const tokens = templateParamsOf(tags, title)
    const { minify, ...config } = configs.get(head)?.() ?? {}
    const { inferred, given } = inferParams(config, entries, withFinalUrls(tags.filter(isTelling), title), title.text && tokens.pageTitle, language)
    const owners = entries.map(entry => entry.options).filter(options => !options._safe && nodesOf.get(options)?.nodes.length)
    const lists = owners.map(options => nodesOf.get(options)!)
    const inputs = [inferred, given, tokens, minify]
    if (last?.lists.length === lists.length && lists.every((list, index) => list === last!.lists[index]) && isEqual(inputs, last.inputs)) return

    const fill = (text: string): string => text.includes('%') ? processTemplateParams(text, tokens) : text
    const meta = resolveMeta(Object.assign(readData(inferred, reader) as MetaInput, readData(given, { path: reader.path, unwrap: reader.unwrap, fill })))
    const sources = lists.map(({ nodes, hasTokens }, index) => {
      const { processTemplateParams: fills = true, tagDuplicateStrategy } = owners[index]!
      // Building changes the nodes. A server reads them anew for each render, and so needs no copy.
      const own = head.ssr && !hasTokens ? nodes : readData(nodes, { path: [], fill: fills ? fill : undefined }) as SchemaOrgNode[]
      return { nodes: own, replaces: tagDuplicateStrategy === 'replace' }
    })
    const text = JSON.stringify({ '@context': 'https://schema.org', '@graph': buildGraph(sources, meta) }, undefined, minify === false ? 2 : undefined)
    last = { lists, inputs, text, position: meta.tagPosition }
  }

  const listener = copyOnWrite((tags, title) => {
    const index = tags.findIndex(tag => tag.key === SCRIPT.key && tag.tag === 'script')
    const script = tags[index]
    if (!script) return blank && [...tags, blank]
    const reader = { path: ['schemaOrg'], unwrap: head.resolvedOptions.unwrap }
    try {
      update(tags, title, reader)
    }
    catch (cause) {
      fail(head, errorAt(reader.path, cause))
    }
    if (!last?.lists.length) return script.textContent || script.innerHTML ? tags : tags.toSpliced(index, 1)
    if (!head.ssr) blank = { ...script, props: {}, textContent: '', innerHTML: '' }
    const { text, position = 'body' } = last
    return tags.with(index, { ...script, innerHTML: text, tagPosition: script.tagPosition ?? (position === 'body' ? 'bodyClose' : position) })
  })

  return { key: KEY, fields: { schemaOrg: (field, reader) => readNodes(nodesOf, field, reader) }, hooks: { 'tags:afterResolve': listener } }
}

/** The plugin that writes the graph. `useSchemaOrg` adds it by itself. */
export const GraphPlugin: HeadPluginInput = /* @__PURE__ */ Object.assign(createPlugin, { key: KEY })

/**
 * Gives a head the params that all its graphs start from. `meta` is called at each render, for those that change.
 * @example
 * const head = createHead({ plugins: [UnheadSchemaOrg({ host: 'https://example.com', currency: 'EUR' })] })
 */
export function UnheadSchemaOrg(config?: MetaInput, meta?: () => MetaInput, options?: PluginSchemaOrgOptions): HeadPluginInput {
  return (head) => {
    configs.set(head, () => ({ ...options, ...config, ...meta?.() }))
    if (head.plugins.has(KEY)) head.changed()
    return createPlugin(head)
  }
}
