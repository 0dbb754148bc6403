import { createHelper, defineSchemaOrgResolver } from '../define'
import { IDENTITY, PrimaryBookId } from '../graph/ids'
import { toDay, toEnumeration } from '../graph/values'
import type { NodeHelper, NodeRelations, OptionalSchemaOrgPrefix, ResolvableDate, SchemaOrgNodeDefinition, Thing } from '../types'
import { type Identity, personResolver } from './identity'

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
export const bookEditionResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'Book' },
  inheritMeta: ['inLanguage'],
  fields: { author: personResolver, bookFormat: toEnumeration, datePublished: toDay },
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
export const bookResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'Book' },
  idPrefix: ['url', PrimaryBookId],
  inheritMeta: [{ meta: 'title', key: 'name' }, 'description', 'url'],
  fields: { author: personResolver, workExample: bookEditionResolver },
  roots: ['author'],
  links: { author: IDENTITY },
})

/** Defines a book, as a work. */
export const defineBook: NodeHelper<Book> = /* @__PURE__ */ createHelper(bookResolver)
