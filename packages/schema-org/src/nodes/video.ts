import { createHelper, defineSchemaOrgResolver } from '../define'
import { setDefault } from '../graph/ids'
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
export const videoResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'VideoObject' },
  idPrefix: 'host',
  alias: 'video',
  shorthand: 'url',
  inheritMeta: [{ meta: 'title', key: 'name' }, 'description', 'image', 'inLanguage', { meta: 'datePublished', key: 'uploadDate' }],
  resolve(node) {
    setDefault(node, 'description', node.caption)
    if (typeof node.image === 'string') setDefault(node, 'thumbnail', node.image)
    return node
  },
})

/** Defines a video. */
export const defineVideo: NodeHelper<VideoObject> = /* @__PURE__ */ createHelper(videoResolver)
