import { createHelper, defineSchemaOrgResolver } from '../define'
import { PrimaryBreadcrumbId } from '../graph/ids'
import { resolveRelation } from '../graph/resolve'
import type { NodeHelper, NodeRelation, NodeRelations, SchemaOrgGraph, SchemaOrgNodeDefinition, Suggest, Thing } from '../types'

/** An item of a list. */
export interface ListItem extends Thing {
  item?: NodeRelation<Thing | string>
  position?: number
}

/** Completes a `ListItem`. */
export const listItemResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'ListItem' },
  shorthand: 'name',
})

/** Defines an item of a list. */
export const defineListItem: NodeHelper<ListItem> = /* @__PURE__ */ createHelper(listItemResolver)

function resolveItems(value: unknown, graph: SchemaOrgGraph): unknown {
  let position = 0
  return resolveRelation(value, graph, listItemResolver, { array: true, afterResolve: item => position = Number(item.position ??= position + 1) })
}

/** A list, such as a carousel. */
export interface ItemList extends Thing {
  itemListElement?: NodeRelations<ListItem | string>
  itemListOrder?: Suggest<'Ascending' | 'Descending' | 'Unordered'>
  numberOfItems?: number
}

/** Completes an `ItemList`. */
export const itemListResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'ItemList' },
  fields: { itemListElement: resolveItems },
})

/** Defines a list, such as a carousel. */
export const defineItemList: NodeHelper<ItemList> = /* @__PURE__ */ createHelper(itemListResolver)

/** The trail that leads to the page. */
export interface BreadcrumbList extends ItemList {}

/** Completes a `BreadcrumbList`. */
export const breadcrumbResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'BreadcrumbList' },
  idPrefix: ['url', PrimaryBreadcrumbId],
  fields: { itemListElement: resolveItems },
})

/**
 * Defines the trail that leads to the page.
 * @example
 * defineBreadcrumb({ itemListElement: [{ name: 'Home', item: '/' }, { name: 'Teas' }] })
 */
export const defineBreadcrumb: NodeHelper<BreadcrumbList> = /* @__PURE__ */ createHelper(breadcrumbResolver)
