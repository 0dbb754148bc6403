import { byRank, copyOnWrite, errorAt, fail, isEqual, type Tag, type TitleParts, type Transform } from 'unhead/internal'
import { TemplateParamsPlugin } from 'unhead/plugins'
import type { AnyHead, HeadPlugin, HeadPluginInput } from 'unhead/types'
import { processTemplateParams } from 'unhead/utils'
import { buildGraph } from '../graph/build'
import { type NodeReader, readData } from '../graph/read'
import type { Source } from '../graph/roots'
import type { MetaInput } from '../types'
import { inferParams, givesParam, templateParamsOf } from './infer'
import { resolveMeta } from './meta'
import { isGraphScript, nodesOf, readNodes, SCRIPT_TYPE, type Store } from './nodes'

/** Options of `UnheadSchemaOrg`. */
export interface PluginSchemaOrgOptions {
  /** With `false`, the JSON is indented. */
  minify?: boolean
  /** Whether the page's path ends in a slash, unless the params say. */
  trailingSlash?: boolean
}

const KEY = 'schema-org'

const configs = /* @__PURE__ */ new WeakMap<AnyHead, () => MetaInput & PluginSchemaOrgOptions>()

function createPlugin(head: AnyHead): HeadPlugin {
  head.use(TemplateParamsPlugin)
  const store: Store = new WeakMap()
  // The server's default language is no entry here, but the document shows it.
  const language = head.resolvedOptions.document?.documentElement?.lang
  let lastInputs: unknown
  let json: string | false | undefined
  let position: Tag['tagPosition']
  // Takes the script's place after the last node, or a server's graph that differed from ours would come back.
  let emptyScript: Tag | undefined

  /** `CanonicalPlugin` listens to the same hook. If it runs after this plugin, it is applied here to the tags that give params. */
  function withFinalUrls(tags: Tag[], title: TitleParts): Tag[] {
    const listeners: unknown[] = head.hooks.listeners['tags:afterResolve'] ?? []
    const canonical = head.plugins.get('canonical')?.hooks?.['tags:afterResolve'] as { transform?: Transform } | undefined
    return (listeners.indexOf(canonical) > listeners.indexOf(listener) && canonical?.transform?.(tags, title)) || tags
  }

  function update(tags: Tag[], title: TitleParts, reader: NodeReader): void {
    const entries = [...head.entries.values()].sort(byRank)
    const tokens = templateParamsOf(tags, title)
    const { minify, ...config } = configs.get(head)?.() ?? {}
    const [inferred, given] = inferParams(config, entries, withFinalUrls(tags.filter(givesParam), title), title.text && tokens.pageTitle, language)
    const fill = (text: string): string => processTemplateParams(text, tokens)
    const meta = resolveMeta(Object.assign(readData(inferred, reader) as MetaInput, readData(given, { ...reader, fill })))
    const sources = entries.map(entry => nodesOf(store, entry, reader.path)).filter(source => source !== undefined)
    const inputs = [meta, tokens, minify, sources]
    if (isEqual(inputs, lastInputs)) return

    // Building changes the nodes. A server reads them anew for each render, and so needs no copy.
    const copies = sources.map(source => head.ssr && !source.hasTokens ? source : readData(source, { path: [], fill: source.hasTokens ? fill : undefined }) as Source)
    const graph = [...buildGraph(copies, meta).nodeIndex.values()]
    json = graph.length > 0 && JSON.stringify({ '@context': 'https://schema.org', '@graph': graph }, undefined, minify === false ? 2 : 0)
    position = !meta.tagPosition || meta.tagPosition === 'body' ? 'bodyClose' : meta.tagPosition
    lastInputs = inputs
  }

  const listener = copyOnWrite((tags, title) => {
    const script = tags.find(isGraphScript)
    if (!script) return emptyScript && [...tags, emptyScript]
    const reader = { path: ['schemaOrg'], unwrap: head.resolvedOptions.unwrap }
    try {
      update(tags, title, reader)
    }
    catch (cause) {
      fail(head, errorAt(reader.path, cause))
    }
    if (!json) return tags.filter(tag => !isGraphScript(tag) || tag.textContent || tag.innerHTML)
    if (!head.ssr) emptyScript = { ...script, props: {}, textContent: '', innerHTML: '' }
    const written = { ...script, props: { type: SCRIPT_TYPE, ...script.props }, nodes: undefined, innerHTML: json, tagPosition: script.tagPosition ?? position }
    return tags.filter(tag => tag === script || !isGraphScript(tag)).map(tag => tag === script ? written : tag)
  })

  return { key: KEY, fields: { schemaOrg: (field, reader) => readNodes(store, field, reader) }, hooks: { 'tags:afterResolve': listener } }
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
