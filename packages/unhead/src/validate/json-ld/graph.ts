import { isObject } from '../../engine/read'
import { type Tag, textOf } from '../../engine/tag'
import { absoluteUrl, bodyOf, contentOf, findMeta, links, type Page, urlOf } from '../page'

/** All that a page's scripts say about one thing. Objects with the same `@id` are one node. */
export interface GraphNode {
  /** Its `@id`, as it was first written. */
  id: string | undefined
  /** The script that it first stands in. */
  tag: Tag
  /** Without the `https://schema.org/` in front. */
  types: Set<string>
  properties: Map<string, Value[]>
  /** The properties of other nodes that hold it. */
  heldBy: Set<string>
  /** Whether it stands at the top of a script or in a `@graph`. */
  isRoot: boolean
  /** Whether some object gives more than its `@id`. */
  isDefined: boolean
}

/** One value of a property. */
export type Value = GraphNode | string | number | boolean

/** The schema.org data of a page. */
export interface Graph {
  nodes: GraphNode[]
  /** What relative ids resolve against: the page's address, or a stand-in for it. */
  base: string
  /** Whether each script could be read. */
  isComplete: boolean
}

const UNKNOWN_PAGE = 'https://unknown.invalid/page'

/** A review may name its item, or the item its review. The table asks for either in one way. */
const INVERSES = new Map([['review', 'itemReviewed'], ['aggregateRating', 'itemReviewed'], ['itemReviewed', 'review'], ['hasVariant', 'isVariantOf'], ['isVariantOf', 'hasVariant']])

/** The scripts that hold JSON-LD. */
export function jsonLdScripts({ tags }: Page): Tag[] {
  return tags.filter(({ tag, props }) => tag === 'script' && !props.src && /^\s*application\/ld\+json\s*(?:;|$)/i.test(textOf(props.type)))
}

/** An id as a full URL. A blank node's, such as `_:a`, stays. */
export function resolveId(id: string, base: string): string {
  return !id.startsWith('_:') && URL.canParse(id, base) ? new URL(id, base).href : id
}

function shortName(name: string): string {
  return name.replace(/^(?:https?:\/\/(?:www\.)?schema\.org\/|schema:)/, '')
}

function toList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value]
}

function usesSchemaOrg(context: unknown): boolean {
  return toList(context).flatMap(item => isObject(item) ? Object.values(item) : [item]).some(url => typeof url === 'string' && /schema\.org\b/i.test(url))
}

function addValue(node: GraphNode, property: string, value: Value): void {
  if (!node.properties.get(property)?.push(value)) node.properties.set(property, [value])
}

function readGraph(page: Page): Graph {
  const base = absoluteUrl(urlOf(links(page, 'canonical')[0]) || contentOf(findMeta(page, 'og:url')))?.href ?? page.url ?? UNKNOWN_PAGE
  const nodes = new Map<unknown, GraphNode>()
  // A queue in place of recursion, which deep JSON would overflow.
  const queue: { data: unknown, tag: Tag, parent?: GraphNode, property: string }[] = []
  let isComplete = true
  for (const tag of jsonLdScripts(page)) {
    try {
      for (const data of toList(JSON.parse(bodyOf(tag)))) if (isObject(data) && usesSchemaOrg(data['@context'])) queue.push({ data, tag, property: '' })
    }
    catch {
      isComplete = false
    }
  }

  function addNode(data: Record<string, unknown>, tag: Tag): GraphNode {
    // The context of schema.org makes `id` and `type` other names for the keywords.
    const given = data['@id'] ?? data.id
    const id = typeof given === 'string' && given ? given : undefined
    const key = id ? resolveId(id, base) : data
    const node = nodes.get(key) ?? { id, tag, types: new Set(), properties: new Map(), heldBy: new Set(), isRoot: false, isDefined: false }
    nodes.set(key, node)
    for (const type of toList(data['@type'] ?? data.type)) if (typeof type === 'string') node.types.add(shortName(type))
    for (const [name, value] of Object.entries(data)) {
      node.isDefined ||= !/^(?:@?id|@context)$/.test(name)
      if (name === '@graph' || name === '@included') queue.push({ data: value, tag, property: '' })
      else if (name[0] !== '@') queue.push({ data: value, tag, parent: node, property: shortName(name) })
    }
    return node
  }

  for (const item of queue) {
    const { data, tag, parent, property } = item
    const wrapped = isObject(data) && (Array.isArray(data) ? data : data['@list'] ?? data['@set'] ?? data['@value'] ?? false)
    if (wrapped !== false) {
      for (const inner of toList(wrapped)) queue.push({ ...item, data: inner })
    }
    else if (isObject(data)) {
      const node = addNode(data, tag)
      node.isRoot ||= !parent
      if (!parent) continue
      node.heldBy.add(property)
      addValue(parent, property, node)
      if (INVERSES.has(property)) addValue(node, INVERSES.get(property)!, parent)
    }
    else if (parent && data !== null && `${data}`.trim()) {
      addValue(parent, property, data as Value)
    }
  }
  return { nodes: [...nodes.values()], base, isComplete }
}

const graphs = new WeakMap<Page, Graph>()

/** The schema.org data in a page's scripts, read once for all rules. Other vocabularies are left out. */
export function graphOf(page: Page): Graph {
  if (!graphs.has(page)) graphs.set(page, readGraph(page))
  return graphs.get(page)!
}
