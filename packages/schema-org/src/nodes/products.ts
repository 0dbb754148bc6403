import { createHelper } from '../define'
import { IDENTITY, PrimaryWebPageId, ProductId, ServiceId } from '../graph/ids'
import { defineType } from '../graph/node-types'
import type { Arrayable, NodeHelper, NodeRelation, NodeRelations, SchemaOrgNodeDefinition, Suggest, Thing } from '../types'
import type { Identity, Organization } from './identity'
import type { AggregateOffer, Offers } from './offers'
import type { Rated } from './reviews'

/** A product. */
export interface Product extends Rated {
  offers?: Offers
  aggregateOffer?: NodeRelation<AggregateOffer>
  brand?: NodeRelation<Organization | string>
  seller?: NodeRelation<Organization | string>
  manufacturer?: NodeRelation<Organization | string>
  sku?: string
  gtin?: string
  mpn?: string
  color?: string
  material?: string
  size?: string
  itemCondition?: string
}

/** Completes a `Product`. */
export const productResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Product', {
  idPrefix: ['url', ProductId],
  inheritMeta: [{ meta: 'title', key: 'name' }, 'description', 'image'],
  links: { brand: IDENTITY, mainEntityOfPage: PrimaryWebPageId },
})

/**
 * Defines a product.
 * @example
 * defineProduct({ name: 'Kettle', image: '/kettle.png', offers: { price: 40, availability: 'InStock' } })
 */
export const defineProduct: NodeHelper<Product> = /* @__PURE__ */ createHelper(productResolver)

/** A way to reach a service. */
export interface ServiceChannel extends Thing {
  serviceUrl?: string
  servicePhone?: NodeRelation<Thing | string>
  serviceLocation?: NodeRelation<Thing | string>
  availableLanguage?: NodeRelations<Thing | string>
}

/** A service. */
export interface Service extends Rated {
  serviceType?: string
  slogan?: string
  termsOfService?: string
  provider?: NodeRelations<Identity | string>
  brand?: NodeRelations<Identity | string>
  areaServed?: NodeRelations<Thing | string>
  category?: NodeRelations<Thing | string>
  offers?: Offers
  availableChannel?: NodeRelations<ServiceChannel>
  hasOfferCatalog?: NodeRelations<Thing>
}

/** Completes a `Service`. */
export const serviceResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Service', {
  idPrefix: ['url', ServiceId],
  inheritMeta: [{ meta: 'title', key: 'name' }, 'description', 'image'],
  links: { provider: IDENTITY, brand: IDENTITY, mainEntityOfPage: PrimaryWebPageId },
})

/** Defines a service. */
export const defineService: NodeHelper<Service> = /* @__PURE__ */ createHelper(serviceResolver)

/** An application. */
export interface SoftwareApp extends Rated {
  '@type'?: Arrayable<Suggest<'MobileApplication' | 'VideoGame' | 'WebApplication'>>
  'offers'?: Offers
  'applicationCategory'?: Suggest<`${'Business' | 'Design' | 'Developer' | 'Educational' | 'Finance' | 'Game' | 'Health' | 'Multimedia' | 'Utilities'}Application`>
  'operatingSystem'?: string
  'softwareVersion'?: string
  'downloadUrl'?: string
  'featureList'?: Arrayable<string>
}

/** Completes a `SoftwareApp`. */
export const softwareAppResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('SoftwareApplication')

/** Defines an application. */
export const defineSoftwareApp: NodeHelper<SoftwareApp> = /* @__PURE__ */ createHelper(softwareAppResolver)
