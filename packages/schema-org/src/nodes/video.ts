import { createHelper } from '../define'
import { defineType } from '../graph/node-types'
import type { Arrayable, NodeHelper, NodeRelation, NodeRelations, ResolvableDate, SchemaOrgNodeDefinition, Thing } from '../types'
import type { ImageObject } from './image'

/** A video. */
export interface VideoObject extends Thing {
  contentUrl?: string
  embedUrl?: string
  duration?: string
  caption?: string
  transcript?: string
  inLanguage?: string
  encodingFormat?: string
  thumbnailUrl?: Arrayable<string>
  regionsAllowed?: Arrayable<string>
  thumbnail?: NodeRelation<ImageObject | string>
  uploadDate?: ResolvableDate
  expires?: ResolvableDate
  width?: number
  height?: number
  isFamilyFriendly?: boolean
  hasPart?: NodeRelations<Thing>
  interactionStatistic?: NodeRelations<Thing>
  publication?: NodeRelations<Thing>
}

/** Completes a `VideoObject`. */
export const videoResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('VideoObject', {
  inheritMeta: [{ meta: 'title', key: 'name' }, 'description', 'image', 'inLanguage', { meta: 'datePublished', key: 'uploadDate' }],
})

/** Defines a video. */
export const defineVideo: NodeHelper<VideoObject> = /* @__PURE__ */ createHelper(videoResolver)
