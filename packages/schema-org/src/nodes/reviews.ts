import { createHelper } from '../define'
import { defineType } from '../graph/node-types'
import type { NodeHelper, NodeRelation, NodeRelations, ResolvableDate, SchemaOrgNodeDefinition, Thing } from '../types'
import type { Identity } from './identity'
import type { ItemList } from './lists'

/** A rating, by default from 1 to 5. */
export interface Rating extends Thing {
  ratingValue?: number | string
  bestRating?: number | string
  worstRating?: number | string
}

/** Completes a `Rating`. */
export const ratingResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Rating')

/** The average of many ratings. */
export interface AggregateRating extends Rating {
  ratingCount?: number | string
  reviewCount?: number | string
  itemReviewed?: NodeRelation<Thing>
}

/** Completes an `AggregateRating`. */
export const aggregateRatingResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('AggregateRating')

/** Defines the average of many ratings. */
export const defineAggregateRating: NodeHelper<AggregateRating> = /* @__PURE__ */ createHelper(aggregateRatingResolver)

/** A review. */
export interface Review extends Thing {
  author?: NodeRelations<Identity | string>
  reviewRating?: NodeRelation<Rating | number>
  reviewBody?: string
  inLanguage?: string
  datePublished?: ResolvableDate
  itemReviewed?: NodeRelation<Thing>
  positiveNotes?: NodeRelation<ItemList>
  negativeNotes?: NodeRelation<ItemList>
}

/** Completes a `Review`. */
export const reviewResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Review')

/** Defines a review. */
export const defineReview: NodeHelper<Review> = /* @__PURE__ */ createHelper(reviewResolver)

/** Something that can be reviewed. */
export interface Rated extends Thing {
  aggregateRating?: NodeRelation<AggregateRating>
  review?: NodeRelations<Review>
}
