import { bodyOf, isObject, markup, type Markup, type Tag, textOf } from 'unhead/internal'
import { shorten } from '../code'
import { listEntries } from '../heads'
import { drawSource, sourceOfEntry, sourceOfTag } from '../sources'
import { drawEmpty, type Tab } from '../tab'

type GraphNode = Record<string, unknown>

/** Deeper values are left out, so that no data can overflow the stack. */
const MAX_DEPTH = 12

/** The nodes at the top of a script and in its `@graph`, or why there are none. */
function readNodes(script: Tag): GraphNode[] | string {
  try {
    return [JSON.parse(bodyOf(script))].flat().flatMap(data => isObject(data) && data['@graph'] ? data['@graph'] : data).filter(isObject)
  }
  catch (error) {
    return String(error)
  }
}

function typeOf(node: GraphNode): string {
  return [node['@type']].flat().filter(type => typeof type === 'string').join(', ')
}

/** A value, in which a reference to one of `nodes` is a button that leads there. */
function drawValue(value: unknown, nodes: GraphNode[], depth: number): Markup {
  if (!isObject(value)) return markup`<bdi>${shorten(String(value))}</bdi>`
  if (depth > MAX_DEPTH) return markup`…`
  if (Array.isArray(value)) return markup`${value.map(item => markup`<div>${drawValue(item, nodes, depth + 1)}</div>`)}`
  const index = value['@id'] && Object.keys(value).length === 1 ? nodes.findIndex(node => node['@id'] === value['@id']) : -1
  if (index < 0) return markup`<b>${typeOf(value)}</b>${drawProperties(value, nodes, depth + 1)}`
  return markup`<button class="link" data-focus="node-${index}">→ ${typeOf(nodes[index]!)}</button> <span class="why">${String(value['@id'])}</span>`
}

function drawProperties(node: GraphNode, nodes: GraphNode[], depth: number): Markup {
  const properties = Object.entries(node).filter(([name]) => name !== '@type' && name !== '@context')
  return markup`<dl>${properties.map(([name, value]) => markup`<dt>${name}</dt><dd>${drawValue(value, nodes, depth)}</dd>`)}</dl>`
}

/** The schema.org graph, from every JSON-LD script in the document. */
export const schemaTab: Tab = {
  name: 'Schema.org',
  draw({ page }) {
    const scripts = page.tags.filter(({ tag, props }) => tag === 'script' && /ld\+json/i.test(textOf(props.type)))
    if (!scripts.length) return drawEmpty('No structured data', 'Add some with useSchemaOrg().')
    const parsed = scripts.map(readNodes)
    const nodes = parsed.flat().filter(node => typeof node !== 'string')
    // The calls of `useSchemaOrg` all go into one script.
    const calls = listEntries().filter(({ tags }) => tags.some(tag => tag.nodes)).map(sourceOfEntry)
    const sources = new Map([...calls, ...scripts.map(sourceOfTag)].flatMap(source => source ? [[source.place ?? source.name, source]] : []))
    return markup`${sources.size > 0 && markup`<p class="bar"><span>From ${[...sources.values()].map(source => markup` ${drawSource(source)}`)}</span></p>`}
      <ul class="rows">
        ${parsed.map(error => typeof error === 'string' && markup`<li><p><span class="badge bad">Not JSON</span> ${error}</p></li>`)}
        ${nodes.map((node, index) => markup`<li class="node" id="node-${index}" tabindex="-1"><h3>${typeOf(node) || 'No type'}</h3>${drawProperties(node, nodes, 0)}</li>`)}
      </ul>`
  },
}
