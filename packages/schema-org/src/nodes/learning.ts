import { createHelper } from '../define'
import { IDENTITY, PrimaryDatasetId } from '../graph/ids'
import { defineType } from '../graph/node-types'
import type { Arrayable, NodeHelper, NodeRelation, NodeRelations, ResolvableDate, SchemaOrgNodeDefinition, Thing } from '../types'
import { type Question, questionResolver } from './discussion'
import type { Identity, Organization } from './identity'
import type { Offers } from './offers'

/** A course. */
export interface Course extends Thing {
  provider?: NodeRelation<Organization | string>
  courseCode?: string
  educationalLevel?: string
  timeRequired?: string
  offers?: Offers
  hasCourseInstance?: NodeRelations<Thing>
}

/** Completes a `Course`. */
export const courseResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Course', {
  roots: ['provider'],
  links: { provider: IDENTITY },
})

/** Defines a course. */
export const defineCourse: NodeHelper<Course> = /* @__PURE__ */ createHelper(courseResolver)

/** A set of practice questions. */
export interface Quiz extends Thing {
  hasPart?: NodeRelations<Question>
  about?: NodeRelations<Thing>
  educationalAlignment?: NodeRelations<Thing>
  educationalLevel?: string
}

/** Completes a `Quiz`. */
export const quizResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Quiz', {
  idPrefix: ['url', '#quiz'],
  inheritMeta: [{ meta: 'title', key: 'name' }, 'inLanguage'],
  fields: { hasPart: questionResolver },
})

/** Defines a set of practice questions. */
export const defineQuiz: NodeHelper<Quiz> = /* @__PURE__ */ createHelper(quizResolver)

const solveActionResolver = /* @__PURE__ */ defineType('SolveMathAction')

/** A tool that solves mathematical problems. */
export interface MathSolver extends Thing {
  usageInfo?: string
  inLanguage?: string
  learningResourceType?: string
  assesses?: Arrayable<string>
  potentialAction?: NodeRelations<Thing & { target?: string, eduQuestionType?: Arrayable<string> }>
}

/** Completes a `MathSolver`. */
export const mathSolverResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType(['MathSolver', 'LearningResource'], {
  defaults: { learningResourceType: 'Math Solver' },
  idPrefix: ['url', '#math-solver'],
  inheritMeta: [{ meta: 'title', key: 'name' }, 'url', 'inLanguage'],
  fields: { potentialAction: solveActionResolver },
})

/** Defines a tool that solves mathematical problems. */
export const defineMathSolver: NodeHelper<MathSolver> = /* @__PURE__ */ createHelper(mathSolverResolver)

/** A file that holds a data set. */
export interface DataDownload extends Thing {
  contentUrl?: string
  contentSize?: string
  encodingFormat?: string
}

/** A collection of data sets. */
export interface DataCatalog extends Thing {}

/** A data set. */
export interface Dataset extends Thing {
  creator?: NodeRelations<Identity | string>
  funder?: NodeRelations<Identity | string>
  keywords?: Arrayable<string>
  citation?: Arrayable<string>
  identifier?: Arrayable<string>
  license?: string
  temporalCoverage?: string
  version?: string | number
  spatialCoverage?: NodeRelations<Thing | string>
  variableMeasured?: NodeRelations<Thing | string>
  distribution?: NodeRelations<DataDownload>
  includedInDataCatalog?: NodeRelation<DataCatalog>
  isAccessibleForFree?: boolean
  datePublished?: ResolvableDate
  dateModified?: ResolvableDate
}

/** Completes a `Dataset`. */
export const datasetResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Dataset', {
  idPrefix: ['url', PrimaryDatasetId],
  inheritMeta: [{ meta: 'title', key: 'name' }, 'description', 'url', 'datePublished', 'dateModified'],
  roots: ['creator'],
})

/** Defines a data set. */
export const defineDataset: NodeHelper<Dataset> = /* @__PURE__ */ createHelper(datasetResolver)
