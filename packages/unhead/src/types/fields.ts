import type { Stringable, Suggest } from './values'

/** Where a tag can be rendered. */
export type ValidTagPositions = 'head' | 'bodyOpen' | 'bodyClose'

/** The field that places a tag in the document. */
export interface TagPosition {
  /** The part of the document that holds the tag; `head` by default. */
  tagPosition?: ValidTagPositions
}

/** The field that orders a tag. */
export interface TagPriority {
  /** Lower comes first and wins a conflict. `before:` and `after:` need `AliasSortingPlugin`. */
  tagPriority?: number | 'critical' | 'high' | 'low' | `${'before' | 'after'}:${string}`
}

/** The fields that decide when two tags are one, and what happens then. */
export interface ResolvesDuplicates {
  /** Tags of one kind with equal keys are the same tag. */
  key?: string
  /** Whether this tag adds to the attributes of its duplicate or takes its place. */
  tagDuplicateStrategy?: 'merge' | 'replace'
}

/** The field that turns template params on or off for a tag. */
export interface ProcessesTemplateParams {
  /** Whether `%name` is substituted in this tag. Needs `TemplateParamsPlugin`. */
  processTemplateParams?: boolean
}

/** Text, or an object to print as JSON. */
export type InnerContentVal = string | object

/** The content of an element that can hold JSON. */
export interface InnerContent {
  textContent?: InnerContentVal
  innerHTML?: InnerContentVal
}

/** The content of an element that holds only text or markup. */
export interface StringInnerContent {
  textContent?: string
  innerHTML?: string
}

/** Augment this to give your own template params a type. */
export interface TemplateParamsAugmentations {}

/** The values of `%name` tokens; `%a.b` reads a nested one. */
export type TemplateParams = TemplateParamsAugmentations & {
  /** What `%separator` prints; `|` by default. */
  separator?: Suggest<'|' | '-' | '–' | '·'>
} & Record<string, Stringable | object | null | undefined>
