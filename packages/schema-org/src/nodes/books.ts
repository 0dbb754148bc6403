import { createHelper } from '../define'
import { toDay } from '../graph/dates'
import { IDENTITY, PrimaryBookId } from '../graph/ids'
import { defineType } from '../graph/node-types'
import type { NodeHelper, NodeRelations, OptionalSchemaOrgPrefix, ResolvableDate, SchemaOrgNodeDefinition, Thing } from '../types'
import type { Identity } from './identity'

/** One edition of a book. */
export interface BookEdition extends Thing {
  isbn?: string
  bookEdition?: string
  inLanguage?: string
  bookFormat?: OptionalSchemaOrgPrefix<'AudiobookFormat' | 'EBook' | 'Hardcover' | 'Paperback'>
  author?: NodeRelations<Identity | string>
  datePublished?: ResolvableDate
  potentialAction?: NodeRelations<Thing>
}

/** Completes a `BookEdition`. */
export const bookEditionResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Book', {
  inheritMeta: ['inLanguage'],
  fields: { datePublished: toDay },
  links: { provider: IDENTITY },
})

/** Defines one edition of a book. */
export const defineBookEdition: NodeHelper<BookEdition> = /* @__PURE__ */ createHelper(bookEditionResolver)

/** A book, as a work. */
export interface Book extends Thing {
  author?: NodeRelations<Identity | string>
  illustrator?: NodeRelations<Identity | string>
  numberOfPages?: number
  workExample?: NodeRelations<BookEdition>
}

/** Completes a `Book`. */
export const bookResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Book', {
  idPrefix: ['url', PrimaryBookId],
  inheritMeta: [{ meta: 'title', key: 'name' }, 'description', 'url'],
  fields: { workExample: bookEditionResolver },
  roots: ['author'],
  links: { author: IDENTITY },
})

/** Defines a book, as a work. */
export const defineBook: NodeHelper<Book> = /* @__PURE__ */ createHelper(bookResolver)
