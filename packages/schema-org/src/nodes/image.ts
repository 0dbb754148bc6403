import { createHelper } from '../define'
import { defineType } from '../graph/node-types'
import type { NodeHelper, NodeRelations, SchemaOrgNodeDefinition, Thing } from '../types'

/** An image. */
export interface ImageObject extends Thing {
  contentUrl?: string
  caption?: string
  inLanguage?: string
  encodingFormat?: string
  license?: string
  acquireLicensePage?: string
  creditText?: string
  copyrightNotice?: string
  width?: number
  height?: number
  creator?: NodeRelations<Thing | string>
}

/** Completes an `ImageObject`. */
export const imageResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('ImageObject')

/** Defines an image. */
export const defineImage: NodeHelper<ImageObject> = /* @__PURE__ */ createHelper(imageResolver)
