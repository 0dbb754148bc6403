import { createHelper, defineSchemaOrgResolver } from '../define'
import { setDefault } from '../graph/ids'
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
export const imageResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'ImageObject' },
  idPrefix: 'host',
  alias: 'image',
  shorthand: 'url',
  inheritMeta: ['inLanguage'],
  resolve(node) {
    setDefault(node, 'contentUrl', node.url)
    if (!node.width || !node.height) node.width = node.height = undefined
    return node
  },
})

/** Defines an image. */
export const defineImage: NodeHelper<ImageObject> = /* @__PURE__ */ createHelper(imageResolver)
