import { isListed, type Page, type Problem, quote } from '../page'
import { type GraphNode, graphOf, resolveId, type Value } from './graph'
import type { Needs, RichResult } from './needs'
import { RICH_RESULTS } from './rich-results'

type Level = 'required' | 'recommended'

/** A node in one of these is what the page is about. Elsewhere, as an `author` or in `about`, it is only mentioned. */
const SUBJECTS = 'mainEntity itemListElement item'

const lists = new Map<string, string[]>()

function words(list = ''): string[] {
  if (!lists.has(list)) lists.set(list, list.split(/\s+/).filter(Boolean))
  return lists.get(list)!
}

function has(value: Value, [property, ...rest]: string[]): boolean {
  return !property || (typeof value === 'object' && !!value.properties.get(property)?.some(inner => has(inner, rest)))
}

function applies({ types, when }: Needs, node: GraphNode, siblings: readonly Value[] = []): boolean {
  // A pointer to another page says nothing about what its node has.
  return node.isDefined && (!types || [...node.types].some(type => words(types).includes(type))) && (!when || when(node, siblings))
}

/** What a node lacks, each as its alternatives: `offers.price|offers.priceSpecification.price`. */
function findMissing(node: GraphNode, needs: Needs, level: Level, prefix = ''): string[] {
  const own = words(needs[level]).map(need => need.split('|')).filter(paths => !paths.some(path => has(node, path.split('.'))))
  const nested = Object.entries(needs.inside ?? {}).flatMap(([property, inner]) => {
    const values = node.properties.get(property) ?? []
    return [inner].flat().flatMap(needs => values.flatMap(value =>
      typeof value === 'object' && applies(needs, value, values) ? findMissing(value, needs, level, `${prefix}${property}.`) : []))
  })
  return [...new Set([...own.map(paths => paths.map(path => prefix + path).join('|')), ...nested])]
}

function resultsFor(node: GraphNode): RichResult[] {
  // The `item` of a breadcrumb is a link, whatever its type.
  const isLink = !node.isRoot && [...node.properties.keys()].every(property => /^(?:name|url)$/.test(property)) && node.heldBy.has('item')
  if (isLink || !node.types.size) return []
  return RICH_RESULTS.filter(result => (node.isRoot || words(`${SUBJECTS} ${result.heldBy ?? ''}`).some(property => node.heldBy.has(property))) && applies(result, node))
}

function describe({ types, properties }: GraphNode): string {
  const [name] = properties.get('name') ?? properties.get('headline') ?? properties.get('title') ?? []
  return `The ${[...types].at(-1)!.replace(/\W/g, '').slice(0, 60)}${typeof name === 'string' ? ` ${quote(name)}` : ''}`
}

function checkProperties(page: Page, level: Level): Problem[] {
  if (!isListed(page)) return []
  // A thousand reviews from one template are one problem.
  const groups = new Map<string, GraphNode[]>()
  for (const node of graphOf(page).nodes) {
    const results = resultsFor(node)
    const required = level === 'recommended' ? results.flatMap(result => findMissing(node, result, 'required')).flatMap(need => [need, ...need.split('|')]) : []
    for (const result of results) {
      const missing = findMissing(node, result, level).filter(need => !required.includes(need))
      if (!missing.length) continue
      const list = missing.map(need => need.replace(/\|(.+)/, (_, others: string) => ` (or ${others.replaceAll('|', ', ')})`)).join(', ')
      const complaint = `${list}, which Google ${level === 'required' ? 'requires' : 'recommends'} for ${result.name}. See ${result.source}`
      if (!groups.get(complaint)?.push(node)) groups.set(complaint, [node])
    }
  }
  return [...groups].map(([complaint, [node, ...others]]) => ({
    tag: node!.tag,
    message: `${describe(node!)} ${others.length ? `and ${others.length} more in JSON-LD lack` : 'in JSON-LD lacks'} ${complaint}`,
  }))
}

/** A node lacks a property without which Google shows no rich result. */
export function missingRequired(page: Page): Problem[] {
  return checkProperties(page, 'required')
}

/** A node lacks a property that would improve its rich result. */
export function missingRecommended(page: Page): Problem[] {
  return checkProperties(page, 'recommended')
}

/** An `@id` belongs to this page, and no script of the page defines it. */
export function undefinedId(page: Page): Problem[] {
  const { nodes, base, isComplete } = graphOf(page)
  const documentOf = (url: string): string => resolveId(url, base).replace(/\/?(?:#.*)?$/s, '')
  // A page with no canonical link may still give its address in its WebPage node.
  const [webPage, another] = nodes.filter(node => node.isRoot && node.types.has('WebPage'))
  const [url] = (!another && webPage?.properties.get('url')) || []
  const addresses = [base, typeof url === 'string' ? url : base].map(documentOf)
  // Without a fragment, an id is a link to a page. So is the `item` of a breadcrumb.
  const isOwn = (id: string): boolean => id.startsWith('_:') || (/#./.test(id) && addresses.includes(documentOf(id)))
  return nodes.filter(({ id, isDefined, heldBy }) => isComplete && id && !isDefined && !heldBy.has('item') && isOwn(id)).map(({ id, tag }) => ({
    tag,
    message: `JSON-LD points to the @id ${quote(id!)}, which nothing on this page defines. Add that node, or correct the id.`,
  }))
}
