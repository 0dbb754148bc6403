import { createHelper } from '../define'
import { IDENTITY, PrimaryWebPageId } from '../graph/ids'
import { defineType } from '../graph/node-types'
import type { Arrayable, NodeHelper, NodeRelation, NodeRelations, OptionalSchemaOrgPrefix, ResolvableDate, SchemaOrgNodeDefinition, Suggest, Thing } from '../types'
import type { PostalAddress } from './address'
import { addLogo, type Organization } from './identity'
import type { QuantitativeValue } from './offers'
import type { Rated, Rating } from './reviews'

/** A point on the earth. */
export interface GeoCoordinates extends Thing {
  latitude?: number | string
  longitude?: number | string
}

/** A place. */
export interface Place extends GeoCoordinates {
  address?: NodeRelation<PostalAddress | string>
  geo?: GeoCoordinates
}

/** Completes a `Place`. */
export const placeResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Place')

/** Defines a place. */
export const definePlace: NodeHelper<Place> = /* @__PURE__ */ createHelper(placeResolver)

/** The hours at which a place is open. */
export interface OpeningHoursSpecification extends Thing {
  dayOfWeek?: Arrayable<OptionalSchemaOrgPrefix<'Monday' | 'Tuesday' | 'Wednesday' | 'Thursday' | 'Friday' | 'Saturday' | 'Sunday' | 'PublicHolidays'>>
  opens?: string
  closes?: string
  validFrom?: ResolvableDate
  validThrough?: ResolvableDate
}

/** Completes an `OpeningHoursSpecification`. */
export const openingHoursResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('OpeningHoursSpecification')

/** Defines the hours at which a place is open. */
export const defineOpeningHours: NodeHelper<OpeningHoursSpecification> = /* @__PURE__ */ createHelper(openingHoursResolver)

/** A business with premises. */
export interface LocalBusiness extends Organization, Rated {
  '@type'?: Arrayable<Suggest<'Dentist' | 'LegalService' | 'Library' | 'LodgingBusiness' | 'MedicalBusiness' | 'ProfessionalService' | 'Store' | 'TravelAgency'>>
  'priceRange'?: string
  'currenciesAccepted'?: string
  'paymentAccepted'?: string
  'faxNumber'?: string
  'geo'?: GeoCoordinates
  'openingHoursSpecification'?: NodeRelations<OpeningHoursSpecification>
  'department'?: NodeRelations<LocalBusiness>
}

/** Completes a `LocalBusiness`. */
export const localBusinessResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType(['Organization', 'LocalBusiness'], {
  idPrefix: ['host', IDENTITY],
  inheritMeta: [{ meta: 'host', key: 'url' }, { meta: 'currency', key: 'currenciesAccepted' }],
  resolveRootNode: addLogo,
})

/** Defines a business with premises. */
export const defineLocalBusiness: NodeHelper<LocalBusiness> = /* @__PURE__ */ createHelper(localBusinessResolver)

/** A business that serves food. */
export interface FoodEstablishment extends LocalBusiness {
  '@type'?: Arrayable<Suggest<'Bakery' | 'BarOrPub' | 'Brewery' | 'CafeOrCoffeeShop' | 'FastFoodRestaurant' | 'IceCreamShop' | 'Restaurant' | 'Winery'>>
  'servesCuisine'?: Arrayable<string>
  'menu'?: string
  'hasMenu'?: string
  'acceptsReservations'?: boolean | string
  'starRating'?: NodeRelations<Rating | number>
}

/** Completes a `FoodEstablishment`. */
export const foodEstablishmentResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType(['Organization', 'LocalBusiness', 'FoodEstablishment'], {
  idPrefix: ['host', IDENTITY],
  inheritMeta: [{ meta: 'host', key: 'url' }, { meta: 'currency', key: 'currenciesAccepted' }],
  resolveRootNode: addLogo,
})

/** Defines a business that serves food. */
export const defineFoodEstablishment: NodeHelper<FoodEstablishment> = /* @__PURE__ */ createHelper(foodEstablishmentResolver)

const accommodationResolver = /* @__PURE__ */ defineType('Accommodation')

/** A holiday home for rent. */
export interface VacationRental extends Place, Rated {
  identifier?: string
  checkinTime?: string
  checkoutTime?: string
  additionalType?: string
  containsPlace?: NodeRelation<Thing & { occupancy?: QuantitativeValue }>
  brand?: NodeRelation<Thing>
  knowsLanguage?: Arrayable<string>
}

/** Completes a `VacationRental`. */
export const vacationRentalResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('VacationRental', {
  idPrefix: ['url', '#vacation-rental'],
  inheritMeta: [{ meta: 'title', key: 'name' }, 'description', 'image'],
  fields: { containsPlace: accommodationResolver },
  links: { mainEntityOfPage: PrimaryWebPageId },
})

/** Defines a holiday home for rent. */
export const defineVacationRental: NodeHelper<VacationRental> = /* @__PURE__ */ createHelper(vacationRentalResolver)
