import { type Tag, textOf } from '../engine/tag'
import type { Binding, Stage } from './binding'
import { nodeOf, peekLedger } from './ledger'
import { addressesOf, describe, surveyDocument, withContent } from './survey'

function groupByFamily<Item>(items: Item[], tagOf: (item: Item) => Tag): Map<string, Item[]> {
  const groups = new Map<string, Item[]>()
  for (const item of items) {
    const [, family] = addressesOf(tagOf(item))
    if (!groups.get(family)?.push(item)) groups.set(family, [item])
  }
  return groups
}

/**
 * When entries hydrate one by one, an early entry's metas take or hide parts of a list that the server rendered for a
 * later one. This clears the way for that list when it comes. A value that it lacks shows the parts to be the page's own.
 */
export function clearLeftovers(stage: Stage, before: Binding[], tags: Tag[]): void {
  const listed = tags.filter(tag => tag.list)
  const survey = listed.length ? surveyDocument(stage) : undefined
  if (!survey || !(survey.size || before.some(({ hidden }) => hidden))) return

  const staying = new Set(tags)
  const leaving = before.filter(({ tag }) => tag.tag === 'meta' && !staying.has(tag))
  const owners = groupByFamily(leaving, ({ tag }) => tag)
  for (const [family, list] of groupByFamily(listed, tag => tag)) {
    const bindings = owners.get(family) ?? []
    const values = new Set(list.map(tag => withContent(addressesOf(tag)[0], textOf(tag.props.content))))
    const parts = [...survey.get(family)?.map(({ element }) => element) ?? [], ...bindings.flatMap(({ hidden }) => [...hidden?.keys() ?? []])]
    const isForeign = (part: Element): boolean =>
      !!peekLedger(part)?.layers.size || !values.has(withContent(describe(part)!.addresses[0]!, part.getAttribute('content')))
    if (!bindings.length || parts.some(isForeign)) continue
    // A whole list is adopted by new bindings. What remains of a broken one goes, and the list is written in its order.
    if (parts.length === list.length) for (const { id } of bindings) stage.byId.delete(id)
    else for (const part of parts) nodeOf(part).remove()
  }
}
