import { isObject } from 'unhead/internal'
import { defineSchemaOrgResolver } from '../define'
import type { SchemaOrgGraph, SchemaOrgNodeDefinition, Thing } from '../types'
import { setDefault } from './ids'
import { toUrl } from './urls'
import { toList } from './values'

/** The URLs of the images that a property holds or points to. */
export function imageUrls(images: unknown, graph: SchemaOrgGraph): string[] {
  return toList(images).map((image) => {
    const node: Thing = isObject(image) ? graph.find(`${image['@id']}`) ?? image : { url: image as string }
    const url = node.url ?? node.contentUrl
    return typeof url === 'string' ? toUrl(url, graph.meta) : ''
  }).filter(Boolean)
}

const CURRENCY: SchemaOrgNodeDefinition['inheritMeta'] = [{ meta: 'currency', key: 'priceCurrency' }]

/** What a type needs wherever its node stands, whether a helper made it or not. A helper adds what only a root node needs. */
const TYPES: Record<string, SchemaOrgNodeDefinition> = {
  AggregateOffer: {
    inheritMeta: CURRENCY,
    resolve(node) {
      if (node.offers) setDefault(node, 'offerCount', toList(node.offers).length)
      return node
    },
  },
  Answer: { shorthand: 'text' },
  Brand: { shorthand: 'name' },
  Comment: { shorthand: 'text', roots: ['author'] },
  HowToDirection: { shorthand: 'text' },
  HowToStep: { shorthand: 'text', roots: ['image'] },
  ImageObject: {
    idPrefix: 'host',
    alias: 'image',
    shorthand: 'url',
    inheritMeta: ['inLanguage'],
    resolve(node) {
      setDefault(node, 'contentUrl', node.url)
      return node
    },
  },
  ListItem: { shorthand: 'name' },
  Offer: { shorthand: 'price', inheritMeta: CURRENCY },
  Organization: { idPrefix: 'host', shorthand: 'name' },
  Person: { idPrefix: 'host', shorthand: 'name' },
  Place: { shorthand: 'name' },
  Rating: { shorthand: 'ratingValue', defaults: { bestRating: 5, worstRating: 1 } },
  Review: { inheritMeta: ['inLanguage'] },
  UnitPriceSpecification: { shorthand: 'price', inheritMeta: CURRENCY },
  VideoObject: {
    idPrefix: 'host',
    alias: 'video',
    shorthand: 'url',
    inheritMeta: ['inLanguage'],
    resolve(node, graph) {
      const urls = imageUrls(node.thumbnail ?? node.image, graph)
      setDefault(node, 'thumbnailUrl', urls.length > 1 ? urls : urls[0])
      setDefault(node, 'description', node.caption)
      if (typeof node.image === 'string') setDefault(node, 'thumbnail', node.image)
      return node
    },
  },
  VirtualLocation: { shorthand: 'url' },
}

/** Whether a type needs more than its `@type`. */
export function hasRules(type: unknown): type is string {
  return typeof type === 'string' && Object.hasOwn(TYPES, type)
}

/** The resolver of one of schema.org's types. Several types are all written, the most general first. */
export function defineType(type: string | string[], definition?: SchemaOrgNodeDefinition): SchemaOrgNodeDefinition {
  const rules = { ...hasRules(type) && TYPES[type], ...definition }
  return defineSchemaOrgResolver({ ...rules, defaults: { '@type': type, ...rules.defaults }, isBuiltIn: true })
}
