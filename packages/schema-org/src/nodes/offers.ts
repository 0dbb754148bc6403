import { createHelper } from '../define'
import { defineType } from '../graph/node-types'
import type { Arrayable, NodeHelper, NodeRelations, OptionalSchemaOrgPrefix, ResolvableDate, SchemaOrgNodeDefinition, Suggest, Thing } from '../types'
import type { PostalAddress } from './address'

/** An amount or a range, with its unit. */
export interface QuantitativeValue extends Thing {
  value?: number
  minValue?: number
  maxValue?: number
  unitCode?: string
  unitText?: Suggest<'HOUR' | 'DAY' | 'WEEK' | 'MONTH' | 'YEAR'>
}

/** An amount of money. */
export interface MonetaryAmount extends Thing {
  currency?: string
  value?: number | QuantitativeValue
}

/** What delivery costs, and how long it takes. */
export interface OfferShippingDetails extends Thing {
  shippingRate?: MonetaryAmount
  shippingDestination?: NodeRelations<PostalAddress>
  deliveryTime?: { handlingTime?: QuantitativeValue, transitTime?: QuantitativeValue }
}

/** The terms for sending goods back. */
export interface MerchantReturnPolicy extends Thing {
  applicableCountry?: Arrayable<string>
  merchantReturnDays?: number
  returnPolicyCategory?: string
  returnFees?: string
  returnMethod?: string
}

/** An offer at one price. */
export interface Offer extends Thing {
  price?: number | string
  priceCurrency?: string
  availability?: OptionalSchemaOrgPrefix<'BackOrder' | 'Discontinued' | 'InStock' | 'InStoreOnly' | 'LimitedAvailability' | 'OnlineOnly' | 'OutOfStock' | 'PreOrder' | 'PreSale' | 'SoldOut'>
  itemCondition?: OptionalSchemaOrgPrefix<'DamagedCondition' | 'NewCondition' | 'RefurbishedCondition' | 'UsedCondition'>
  priceValidUntil?: ResolvableDate
  validFrom?: ResolvableDate
  priceSpecification?: NodeRelations<Thing>
  shippingDetails?: NodeRelations<OfferShippingDetails>
  hasMerchantReturnPolicy?: NodeRelations<MerchantReturnPolicy>
}

/** Completes an `Offer`. */
export const offerResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Offer')

/** Defines an offer at one price. */
export const defineOffer: NodeHelper<Offer> = /* @__PURE__ */ createHelper(offerResolver)

/** A range of prices. */
export interface AggregateOffer extends Thing {
  lowPrice?: number | string
  highPrice?: number | string
  offerCount?: number | string
  availability?: Offer['availability']
  priceCurrency?: string
  offers?: Offers
}

/** Completes an `AggregateOffer`. */
export const aggregateOfferResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('AggregateOffer')

/** Defines a range of prices. */
export const defineAggregateOffer: NodeHelper<AggregateOffer> = /* @__PURE__ */ createHelper(aggregateOfferResolver)

/** Offers, or just their prices. */
export type Offers = NodeRelations<Offer | AggregateOffer | number | string>
