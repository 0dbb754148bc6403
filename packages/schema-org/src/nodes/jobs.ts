import { createHelper } from '../define'
import { IDENTITY, PrimaryWebPageId } from '../graph/ids'
import { defineType } from '../graph/node-types'
import type { Arrayable, NodeHelper, NodeRelation, NodeRelations, ResolvableDate, SchemaOrgNodeDefinition, Thing } from '../types'
import { type Organization, organizationResolver } from './identity'
import type { MonetaryAmount } from './offers'
import type { Place } from './places'
import type { AggregateRating } from './reviews'

/** A job opening. */
export interface JobPosting extends Thing {
  title?: string
  jobBenefits?: string
  qualifications?: string
  datePosted?: ResolvableDate
  validThrough?: ResolvableDate
  hiringOrganization?: NodeRelation<Organization | string>
  jobLocation?: NodeRelations<Place>
  jobLocationType?: 'TELECOMMUTE'
  applicantLocationRequirements?: NodeRelations<Thing>
  baseSalary?: MonetaryAmount
  employmentType?: Arrayable<'FULL_TIME' | 'PART_TIME' | 'CONTRACTOR' | 'TEMPORARY' | 'INTERN' | 'VOLUNTEER' | 'PER_DIEM' | 'OTHER'>
  directApply?: boolean
}

/** Completes a `JobPosting`. */
export const jobPostingResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('JobPosting', {
  idPrefix: ['url', '#job-posting'],
  links: { hiringOrganization: IDENTITY, mainEntityOfPage: PrimaryWebPageId },
})

/** Defines a job opening. */
export const defineJobPosting: NodeHelper<JobPosting> = /* @__PURE__ */ createHelper(jobPostingResolver)

/** The average of an employer's ratings. */
export interface EmployerAggregateRating extends AggregateRating {}

/** Completes an `EmployerAggregateRating`. */
export const employerAggregateRatingResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('EmployerAggregateRating', {
  fields: { itemReviewed: organizationResolver },
})

/** Defines the average of an employer's ratings. */
export const defineEmployerAggregateRating: NodeHelper<EmployerAggregateRating> = /* @__PURE__ */ createHelper(employerAggregateRatingResolver)
