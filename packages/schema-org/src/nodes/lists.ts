import { createHelper } from '../define'
import { PrimaryBreadcrumbId } from '../graph/ids'
import { defineType } from '../graph/node-types'
import type { NodeHelper, NodeRelation, NodeRelations, SchemaOrgNodeDefinition, Suggest, Thing } from '../types'

/** An item of a list. */
export interface ListItem extends Thing {
  item?: NodeRelation<Thing | string>
  position?: number
}

/** Completes a `ListItem`. */
export const listItemResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('ListItem')

/** Defines an item of a list. */
export const defineListItem: NodeHelper<ListItem> = /* @__PURE__ */ createHelper(listItemResolver)

/** A list, such as a carousel. */
export interface ItemList extends Thing {
  itemListElement?: NodeRelations<ListItem | string>
  itemListOrder?: Suggest<'Ascending' | 'Descending' | 'Unordered'>
  numberOfItems?: number
}

/** Completes an `ItemList`. */
export const itemListResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('ItemList')

/** Defines a list, such as a carousel. */
export const defineItemList: NodeHelper<ItemList> = /* @__PURE__ */ createHelper(itemListResolver)

/** The trail that leads to the page. */
export interface BreadcrumbList extends ItemList {}

/** Completes a `BreadcrumbList`. */
export const breadcrumbResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('BreadcrumbList', {
  idPrefix: ['url', PrimaryBreadcrumbId],
})

/**
 * Defines the trail that leads to the page.
 * @example
 * defineBreadcrumb({ itemListElement: [{ name: 'Home', item: '/' }, { name: 'Teas' }] })
 */
export const defineBreadcrumb: NodeHelper<BreadcrumbList> = /* @__PURE__ */ createHelper(breadcrumbResolver)
