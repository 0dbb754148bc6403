import { createHelper } from '../define'
import { defineType } from '../graph/node-types'
import type { NodeHelper, NodeRelation, NodeRelations, ResolvableDate, SchemaOrgNodeDefinition, Thing } from '../types'
import type { Identity } from './identity'
import type { Rated } from './reviews'
import type { Season } from './screen'

/** A podcast. */
export interface PodcastSeries extends Rated {
  author?: NodeRelations<Identity | string>
  webFeed?: string
  inLanguage?: string
  numberOfEpisodes?: number
  numberOfSeasons?: number
  episode?: NodeRelations<PodcastEpisode>
  containsSeason?: NodeRelations<PodcastSeason>
  startDate?: ResolvableDate
  endDate?: ResolvableDate
}

/** Completes a `PodcastSeries`. */
export const podcastSeriesResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('PodcastSeries')

/** Defines a podcast. */
export const definePodcastSeries: NodeHelper<PodcastSeries> = /* @__PURE__ */ createHelper(podcastSeriesResolver)

/** A season of a podcast. */
export interface PodcastSeason extends Season<PodcastSeries, PodcastEpisode> {}

/** Completes a `PodcastSeason`. */
export const podcastSeasonResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('PodcastSeason')

/** Defines a season of a podcast. */
export const definePodcastSeason: NodeHelper<PodcastSeason> = /* @__PURE__ */ createHelper(podcastSeasonResolver)

/** An episode of a podcast. */
export interface PodcastEpisode extends Rated {
  author?: NodeRelations<Identity | string>
  episodeNumber?: number | string
  partOfSeason?: NodeRelation<PodcastSeason>
  partOfSeries?: NodeRelation<PodcastSeries>
  audio?: NodeRelation<Thing | string>
  duration?: string
  transcript?: string
  inLanguage?: string
  datePublished?: ResolvableDate
}

/** Completes a `PodcastEpisode`. */
export const podcastEpisodeResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('PodcastEpisode', {
  inheritMeta: ['inLanguage'],
})

/** Defines an episode of a podcast. */
export const definePodcastEpisode: NodeHelper<PodcastEpisode> = /* @__PURE__ */ createHelper(podcastEpisodeResolver)
