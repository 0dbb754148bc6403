import { createHelper } from '../define'
import { defineType } from '../graph/node-types'
import type { NodeHelper, SchemaOrgNodeDefinition, Thing } from '../types'

/** A postal address. */
export interface PostalAddress extends Thing {
  streetAddress?: string
  addressLocality?: string
  addressRegion?: string
  postalCode?: string
  addressCountry?: string
  postOfficeBoxNumber?: string
}

/** Completes a `PostalAddress`. */
export const addressResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('PostalAddress')

/** Defines a postal address. */
export const defineAddress: NodeHelper<PostalAddress> = /* @__PURE__ */ createHelper(addressResolver)
