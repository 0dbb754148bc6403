import { createHelper, defineSchemaOrgResolver } from '../define'
import { IDENTITY, PrimaryWebPageId } from '../graph/ids'
import type { Arrayable, NodeHelper, NodeRelation, NodeRelations, OptionalSchemaOrgPrefix, ResolvableDate, SchemaOrgNodeDefinition, Suggest, Thing } from '../types'
import { addressResolver, type PostalAddress } from './address'
import { addLogo, type Organization } from './identity'
import { type QuantitativeValue, quantityResolver } from './offers'
import { type Rated, ratedFields, type Rating, ratingResolver } from './reviews'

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
export const placeResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'Place' },
  shorthand: 'name',
  fields: { address: addressResolver },
})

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
export const openingHoursResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({ defaults: { '@type': 'OpeningHoursSpecification' } })

/** Defines the hours at which a place is open. */
export const defineOpeningHours: NodeHelper<OpeningHoursSpecification> = /* @__PURE__ */ createHelper(openingHoursResolver)

/** A business with premises. */
export interface LocalBusiness extends Organization {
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
export const localBusinessResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': ['Organization', 'LocalBusiness'] },
  idPrefix: ['host', IDENTITY],
  inheritMeta: [{ meta: 'host', key: 'url' }, { meta: 'currency', key: 'currenciesAccepted' }],
  fields: { address: addressResolver, openingHoursSpecification: openingHoursResolver },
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
export const foodEstablishmentResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': ['Organization', 'LocalBusiness', 'FoodEstablishment'] },
  idPrefix: ['host', IDENTITY],
  inheritMeta: [{ meta: 'host', key: 'url' }, { meta: 'currency', key: 'currenciesAccepted' }],
  fields: { address: addressResolver, openingHoursSpecification: openingHoursResolver, starRating: ratingResolver },
  resolveRootNode: addLogo,
})

/** Defines a business that serves food. */
export const defineFoodEstablishment: NodeHelper<FoodEstablishment> = /* @__PURE__ */ createHelper(foodEstablishmentResolver)

const accommodationResolver = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'Accommodation' },
  fields: { occupancy: quantityResolver },
})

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
export const vacationRentalResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'VacationRental' },
  idPrefix: ['url', '#vacation-rental'],
  inheritMeta: [{ meta: 'title', key: 'name' }, 'description', 'image'],
  fields: /* @__PURE__ */ ratedFields({ address: addressResolver, containsPlace: accommodationResolver }),
  links: { mainEntityOfPage: PrimaryWebPageId },
})

/** Defines a holiday home for rent. */
export const defineVacationRental: NodeHelper<VacationRental> = /* @__PURE__ */ createHelper(vacationRentalResolver)
