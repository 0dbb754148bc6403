import { createHelper } from '../define'
import { toDay } from '../graph/dates'
import { defineType } from '../graph/node-types'
import type { Arrayable, NodeHelper, NodeRelation, NodeRelations, ResolvableDate, SchemaOrgNodeDefinition } from '../types'
import type { Identity, Organization } from './identity'
import type { Rated } from './reviews'
import type { VideoObject } from './video'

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
export const movieResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Movie', {
  fields: { dateCreated: toDay },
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
export const tvSeriesResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('TVSeries')

/** Defines a television series. */
export const defineTVSeries: NodeHelper<TVSeries> = /* @__PURE__ */ createHelper(tvSeriesResolver)

/** A season of a television series. */
export interface TVSeason extends Season<TVSeries, TVEpisode> {}

/** Completes a `TVSeason`. */
export const tvSeasonResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('TVSeason')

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
export const tvEpisodeResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('TVEpisode')

/** Defines an episode of a television series. */
export const defineTVEpisode: NodeHelper<TVEpisode> = /* @__PURE__ */ createHelper(tvEpisodeResolver)
