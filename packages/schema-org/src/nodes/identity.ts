import { createHelper } from '../define'
import { IDENTITY, PrimaryWebPageId, referTo, setDefault } from '../graph/ids'
import { defineType } from '../graph/node-types'
import { resolveRelation } from '../graph/resolve'
import { toList } from '../graph/values'
import type { NodeHelper, NodeRelation, NodeRelations, ResolvableDate, SchemaOrgGraph, SchemaOrgNodeDefinition, Thing } from '../types'
import type { PostalAddress } from './address'
import { type ImageObject, imageResolver } from './image'

/** A person or an organization. */
export type Identity = Person | Organization

/** A person; the first person or organization stands for the site. */
export interface Person extends Thing {
  givenName?: string
  familyName?: string
  honorificPrefix?: string
  honorificSuffix?: string
  jobTitle?: string
  email?: string
  worksFor?: NodeRelations<Organization>
}

/** Completes a `Person`. */
export const personResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Person', {
  idPrefix: ['host', IDENTITY],
  inheritMeta: [{ meta: 'host', key: 'url' }],
})

/**
 * Defines a person; the first person or organization stands for the site.
 * @example
 * definePerson({ name: 'Ada Lovelace', image: '/ada.png' })
 */
export const definePerson: NodeHelper<Person> = /* @__PURE__ */ createHelper(personResolver)

/** Gives the site's logo a node, and an Organization that carries it as a URL, as Google asks. */
export function addLogo(node: Thing, graph: SchemaOrgGraph): void {
  const [given] = toList(node.logo)
  if (!given || node !== graph.find(IDENTITY)) return
  const image = resolveRelation(given, graph, imageResolver) as Thing
  if (!image.url) return
  const { name, url, address, sameAs } = node
  const logo = { ...image, '@id': image['@id'] ?? `${graph.meta.host}#logo`, 'caption': image.caption ?? name }
  graph.push([logo, { '@id': `${graph.meta.host}#organization`, '@type': 'Organization', name, url, address, sameAs, 'logo': image.url }])
  node.logo = undefined
  const page = graph.find(PrimaryWebPageId)
  if (page) setDefault(page, 'primaryImageOfPage', referTo(logo))
}

/** An organization; the first person or organization stands for the site. */
export interface Organization extends Thing {
  logo?: NodeRelation<ImageObject | string>
  address?: NodeRelations<PostalAddress | string>
  legalName?: string
  telephone?: string
  email?: string
  vatID?: string
  taxID?: string
  duns?: string
  leiCode?: string
  naics?: string
  iso6523Code?: string
  foundingDate?: ResolvableDate
  contactPoint?: NodeRelations<Thing>
  numberOfEmployees?: NodeRelations<Thing>
  hasMerchantReturnPolicy?: NodeRelations<Thing>
}

/** Completes an `Organization`. */
export const organizationResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Organization', {
  idPrefix: ['host', IDENTITY],
  inheritMeta: [{ meta: 'host', key: 'url' }],
  resolveRootNode: addLogo,
})

/**
 * Defines an organization; the first person or organization stands for the site.
 * @example
 * defineOrganization({ name: 'Tea Shop', logo: '/logo.png' })
 */
export const defineOrganization: NodeHelper<Organization> = /* @__PURE__ */ createHelper(organizationResolver)
