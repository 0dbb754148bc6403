import { isObject } from 'unhead/internal'
import type { SchemaOrgNodeDefinition } from '../types'
import { defineType, hasRules } from './node-types'

/** Picks a type from a value and the types of the node that holds it, joined with commas. With none, the value stays. */
type Choice = (value: unknown, parent: string) => string | false

function has(value: unknown, keys: RegExp): boolean {
  return isObject(value) && Object.keys(value).some(key => keys.test(key))
}

function location(value: unknown): string {
  const isOnline = isObject(value) ? value.url && !value.address : /^(?:https?:|\/)/.test(`${value}`)
  return isOnline ? 'VirtualLocation' : 'Place'
}

function listItem(_: unknown, parent: string): string {
  return /HowToSection/.test(parent) ? 'HowToStep' : /HowToStep/.test(parent) ? 'HowToDirection' : /OfferCatalog/.test(parent) ? 'Offer' : 'ListItem'
}

/** The series of a `TVEpisode` is a `TVSeries`. */
function sameMedium(part: string, general = `CreativeWork${part}`): Choice {
  return (_, parent) => /TV|Podcast/.exec(parent)?.[0].concat(part) ?? general
}

/** The type of node that each property holds, on whichever node it stands. */
const TABLE: [type: string | Choice, properties: string][] = [
  // People and organizations
  ['Person', 'actor author byArtist contributor creator director editor employee founder illustrator instructor member musicBy performer reviewedBy translator'],
  ['Organization', 'affiliation copyrightHolder department funder hiringOrganization manufacturer memberOf organizer parentOrganization productionCompany provider publisher seller sponsor subOrganization worksFor'],
  ['Brand', 'brand'],
  ['ContactPoint', 'contactPoint'],
  // Places and times
  ['Place', 'containedInPlace containsPlace contentLocation jobLocation'],
  [location, 'location'],
  ['PostalAddress', 'address'],
  [value => has(value, /^(?:box|circle|line|polygon)$/) ? 'GeoShape' : 'GeoCoordinates', 'geo'],
  ['OpeningHoursSpecification', 'hoursAvailable openingHoursSpecification specialOpeningHoursSpecification'],
  ['LocationFeatureSpecification', 'amenityFeature'],
  ['BedDetails', 'bed'],
  ['Schedule', 'courseSchedule eventSchedule'],
  // Products and offers
  [value => has(value, /^(?:(?:low|high)Price|offerCount|offers)$/) ? 'AggregateOffer' : 'Offer', 'offers makesOffer'],
  ['AggregateOffer', 'aggregateOffer'],
  ['OfferCatalog', 'hasOfferCatalog'],
  ['UnitPriceSpecification', 'priceSpecification'],
  ['OfferShippingDetails', 'shippingDetails'],
  ['DefinedRegion', 'shippingDestination shippingOrigin'],
  ['ShippingDeliveryTime', 'deliveryTime'],
  ['MerchantReturnPolicy', 'hasMerchantReturnPolicy'],
  ['ShippingService', 'hasShippingService'],
  ['ShippingConditions', 'shippingConditions'],
  ['MemberProgram', 'hasMemberProgram'],
  ['MemberProgramTier', 'hasTiers'],
  ['Certification', 'hasCertification'],
  ['Product', 'hasVariant'],
  ['ProductGroup', 'isVariantOf'],
  ['ServiceChannel', 'availableChannel'],
  // Amounts, which may also be plain numbers
  [value => isObject(value) && 'MonetaryAmount', 'baseSalary estimatedCost orderValue returnShippingFeesAmount shippingRate'],
  [value => isObject(value) && 'QuantitativeValue', 'depth duration floorSize height inventoryLevel numberOfEmployees occupancy referenceQuantity value weight width'],
  [value => isObject(value) && (value.duration ? 'ServicePeriod' : 'QuantitativeValue'), 'handlingTime transitTime'],
  [value => isObject(value) && 'PropertyValue', 'additionalProperty identifier variableMeasured'],
  // Reviews and discussion
  ['Review', 'review'],
  ['Rating', 'reviewRating starRating'],
  ['AggregateRating', 'aggregateRating'],
  ['Comment', 'comment'],
  ['Answer', 'acceptedAnswer suggestedAnswer'],
  ['InteractionCounter', 'agentInteractionStatistic interactionStatistic'],
  [value => has(value, /Answer$/) ? 'Question' : has(value, /^startOffset$/) && 'Clip', 'hasPart mainEntity'],
  // Lists and steps
  ['BreadcrumbList', 'breadcrumb'],
  ['ItemList', 'negativeNotes positiveNotes'],
  [listItem, 'itemListElement'],
  ['HowToStep', 'recipeInstructions step'],
  ['HowToSupply', 'supply'],
  ['HowToTool', 'tool'],
  ['NutritionInformation', 'nutrition'],
  // Media and other works
  ['ImageObject', 'primaryImageOfPage'],
  [(value, parent) => (isObject(value) ? !value['@type'] : /HowToStep/.test(parent)) && 'ImageObject', 'image logo photo screenshot thumbnail'],
  ['VideoObject', 'trailer video'],
  ['AudioObject', 'audio'],
  ['BroadcastEvent', 'publication'],
  ['MusicAlbum', 'album inAlbum'],
  ['MusicPlaylist', 'inPlaylist'],
  ['MusicRecording', 'track'],
  [/* @__PURE__ */ sameMedium('Series'), 'partOfSeries'],
  [/* @__PURE__ */ sameMedium('Season'), 'containsSeason partOfSeason'],
  [/* @__PURE__ */ sameMedium('Episode', 'Episode'), 'episode'],
  ['CourseInstance', 'hasCourseInstance'],
  ['AlignmentObject', 'educationalAlignment'],
  ['DataCatalog', 'includedInDataCatalog'],
  ['DataDownload', 'distribution'],
  [value => has(value, /^(?:cssSelector|x[pP]ath)$/) && 'SpeakableSpecification', 'speakable'],
]

/** The properties of the table. */
export const PROPERTIES: ReadonlyMap<string, string | Choice> = /* @__PURE__ */ new Map(
  /* @__PURE__ */ TABLE.flatMap(([type, properties]) => properties.split(' ').map(property => [property, type] as const)),
)

/** Where a list of one node is written as that node, as Unhead writes it. */
export const UNWRAPPED = /^(?:actor|author|byArtist|creator|director|member|musicBy|performer|organizer|provider|address|(?:jobL|l)ocation|openingHoursSpecification|offers|shipping(?:Details|Destination)|hasMerchantReturnPolicy|review|\w+Answer|itemListElement|recipeInstructions|step|trailer)$/

const resolvers = /* @__PURE__ */ new Map<string, SchemaOrgNodeDefinition>()

/** The resolver for a node that has only its type to go by. */
export function resolverOf(type: string): SchemaOrgNodeDefinition {
  if (!resolvers.has(type)) resolvers.set(type, defineType(type))
  return resolvers.get(type)!
}

/** The resolver for a value of a property, if the value is a node. A given type corrects the table: an author may be an Organization. */
export function resolverFor(property: string, value: unknown, parent: string): SchemaOrgNodeDefinition | undefined {
  if (isObject(value) && (value['@value'] ?? value['@list']) !== undefined) return
  const choice = PROPERTIES.get(property)!
  const type = typeof choice === 'string' ? choice : choice(value, parent)
  const given = isObject(value) && value['@type']
  return type ? resolverOf(hasRules(given) ? given : type) : undefined
}
