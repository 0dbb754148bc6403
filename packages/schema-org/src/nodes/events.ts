import { isObject } from 'unhead/internal'
import { createHelper, defineSchemaOrgResolver } from '../define'
import { IDENTITY, PrimaryEventId } from '../graph/ids'
import { resolveRelation } from '../graph/resolve'
import { toEnumeration, toList } from '../graph/values'
import type { NodeHelper, NodeRelations, OptionalSchemaOrgPrefix, ResolvableDate, SchemaOrgGraph, SchemaOrgNodeDefinition, Thing } from '../types'
import { type Identity, organizationResolver, personResolver } from './identity'
import { offerResolver, type Offers } from './offers'
import { type Place, placeResolver } from './places'

/** The address of an online event. */
export interface VirtualLocation extends Thing {}

/** Completes a `VirtualLocation`. */
export const virtualLocationResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'VirtualLocation' },
  shorthand: 'url',
})

/** Defines the address of an online event. */
export const defineVirtualLocation: NodeHelper<VirtualLocation> = /* @__PURE__ */ createHelper(virtualLocationResolver)

function resolveLocation(value: unknown, graph: SchemaOrgGraph): unknown {
  const locations = toList(value).map((location) => {
    const isOnline = isObject(location) ? location.url && !location.address && location['@type'] !== 'Place' : /^(?:https?:|\/)/.test(`${location}`)
    return resolveRelation(location, graph, isOnline ? virtualLocationResolver : placeResolver)
  })
  return locations.length === 1 ? locations[0] : locations
}

/** An event. */
export interface Event extends Thing {
  startDate?: ResolvableDate
  endDate?: ResolvableDate
  previousStartDate?: ResolvableDate
  location?: NodeRelations<Place | VirtualLocation | string>
  organizer?: NodeRelations<Identity | string>
  performer?: NodeRelations<Identity | string>
  offers?: Offers
  eventStatus?: OptionalSchemaOrgPrefix<`Event${'Cancelled' | 'MovedOnline' | 'Postponed' | 'Rescheduled' | 'Scheduled'}`>
  eventAttendanceMode?: OptionalSchemaOrgPrefix<`${'Mixed' | 'Offline' | 'Online'}EventAttendanceMode`>
  isAccessibleForFree?: boolean
  maximumAttendeeCapacity?: number
}

/** Completes an `Event`. */
export const eventResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'Event' },
  idPrefix: ['url', PrimaryEventId],
  inheritMeta: [{ meta: 'title', key: 'name' }, 'description', 'image', 'inLanguage'],
  fields: {
    location: resolveLocation,
    organizer: organizationResolver,
    performer: personResolver,
    offers: offerResolver,
    eventStatus: toEnumeration,
    eventAttendanceMode: toEnumeration,
  },
  roots: ['organizer', 'performer'],
  links: { organizer: IDENTITY },
})

/** Defines an event. */
export const defineEvent: NodeHelper<Event> = /* @__PURE__ */ createHelper(eventResolver)
