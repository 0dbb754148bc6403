import { createHelper } from '../define'
import { IDENTITY, PrimaryEventId } from '../graph/ids'
import { defineType } from '../graph/node-types'
import type { NodeHelper, NodeRelations, OptionalSchemaOrgPrefix, ResolvableDate, SchemaOrgNodeDefinition, Thing } from '../types'
import type { Identity } from './identity'
import type { Offers } from './offers'
import type { Place } from './places'

/** The address of an online event. */
export interface VirtualLocation extends Thing {}

/** Completes a `VirtualLocation`. */
export const virtualLocationResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('VirtualLocation')

/** Defines the address of an online event. */
export const defineVirtualLocation: NodeHelper<VirtualLocation> = /* @__PURE__ */ createHelper(virtualLocationResolver)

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
export const eventResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Event', {
  idPrefix: ['url', PrimaryEventId],
  inheritMeta: [{ meta: 'title', key: 'name' }, 'description', 'image', 'inLanguage'],
  roots: ['organizer', 'performer'],
  links: { organizer: IDENTITY },
})

/** Defines an event. */
export const defineEvent: NodeHelper<Event> = /* @__PURE__ */ createHelper(eventResolver)
