import { createHelper, defineSchemaOrgResolver } from '../define'
import { toDay } from '../graph/values'
import type { Arrayable, NodeHelper, NodeRelation, NodeRelations, ResolvableDate, SchemaOrgNodeDefinition } from '../types'
import { type Identity, type Organization, organizationResolver, personResolver } from './identity'
import { type Rated, ratedFields } from './reviews'
import { type VideoObject, videoResolver } from './video'

/** What films and television programmes share. */
export interface Production extends Rated {
  actor?: NodeRelations<Identity | string>
  director?: NodeRelations<Identity | string>
  productionCompany?: NodeRelation<Organization | string>
  trailer?: NodeRelations<VideoObject | string>
  genre?: Arrayable<string>
  contentRating?: string
  duration?: string
  datePublished?: ResolvableDate
}

/** The fields of a `Production`, and its own. */
export function productionFields(own?: SchemaOrgNodeDefinition['fields']): SchemaOrgNodeDefinition['fields'] {
  return ratedFields({ actor: personResolver, director: personResolver, productionCompany: organizationResolver, trailer: videoResolver, ...own })
}

/** What the seasons of all kinds of series share. */
export interface Season<Series, Episode> extends Production {
  seasonNumber?: number
  numberOfEpisodes?: number
  partOfSeries?: NodeRelation<Series>
  episode?: NodeRelations<Episode>
  startDate?: ResolvableDate
  endDate?: ResolvableDate
}

/** A film. */
export interface Movie extends Production {
  dateCreated?: ResolvableDate
}

/** Completes a `Movie`. */
export const movieResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'Movie' },
  fields: /* @__PURE__ */ productionFields({ dateCreated: toDay }),
})

/** Defines a film. */
export const defineMovie: NodeHelper<Movie> = /* @__PURE__ */ createHelper(movieResolver)

/** A television series. */
export interface TVSeries extends Production {
  creator?: NodeRelations<Identity | string>
  numberOfSeasons?: number
  numberOfEpisodes?: number
  containsSeason?: NodeRelations<TVSeason>
  episode?: NodeRelations<TVEpisode>
  startDate?: ResolvableDate
  endDate?: ResolvableDate
}

/** Completes a `TVSeries`. */
export const tvSeriesResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'TVSeries' },
  fields: /* @__PURE__ */ productionFields({ creator: personResolver }),
})

/** Defines a television series. */
export const defineTVSeries: NodeHelper<TVSeries> = /* @__PURE__ */ createHelper(tvSeriesResolver)

/** A season of a television series. */
export interface TVSeason extends Season<TVSeries, TVEpisode> {}

/** Completes a `TVSeason`. */
export const tvSeasonResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'TVSeason' },
  fields: /* @__PURE__ */ productionFields(),
})

/** Defines a season of a television series. */
export const defineTVSeason: NodeHelper<TVSeason> = /* @__PURE__ */ createHelper(tvSeasonResolver)

/** An episode of a television series. */
export interface TVEpisode extends Production {
  episodeNumber?: number | string
  partOfSeason?: NodeRelation<TVSeason>
  partOfSeries?: NodeRelation<TVSeries>
  musicBy?: NodeRelations<Identity | string>
  video?: NodeRelation<VideoObject | string>
}

/** Completes a `TVEpisode`. */
export const tvEpisodeResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'TVEpisode' },
  fields: /* @__PURE__ */ productionFields({ musicBy: personResolver, video: videoResolver }),
})

/** Defines an episode of a television series. */
export const defineTVEpisode: NodeHelper<TVEpisode> = /* @__PURE__ */ createHelper(tvEpisodeResolver)
