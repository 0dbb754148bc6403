import { isObject } from 'unhead/internal'
import { createHelper, defineSchemaOrgResolver } from '../define'
import { IDENTITY, PrimaryArticleId, PrimaryWebPageId, setDefault } from '../graph/ids'
import { toList } from '../graph/values'
import type { Arrayable, NodeHelper, NodeRelations, ResolvableDate, SchemaOrgNodeDefinition, Suggest, Thing } from '../types'
import type { Comment } from './discussion'
import { type Identity, personResolver } from './identity'
import type { VideoObject } from './video'

const MAX_HEADLINE = 110

function shorten(headline: string): string {
  if (headline.length <= MAX_HEADLINE) return headline
  const space = headline.lastIndexOf(' ', MAX_HEADLINE)
  return space > 0 ? headline.slice(0, space) : headline
}

/** An article or a blog post. */
export interface Article extends Thing {
  '@type'?: Arrayable<Suggest<'BlogPosting' | 'NewsArticle' | 'Report' | 'ScholarlyArticle' | 'TechArticle'>>
  'headline'?: string
  'articleBody'?: string
  'inLanguage'?: string
  'thumbnailUrl'?: string
  'author'?: NodeRelations<Identity | string>
  'publisher'?: NodeRelations<Identity | string>
  'copyrightHolder'?: NodeRelations<Identity | string>
  'datePublished'?: ResolvableDate
  'dateModified'?: ResolvableDate
  'keywords'?: Arrayable<string>
  'articleSection'?: Arrayable<string>
  'wordCount'?: number
  'commentCount'?: number
  'copyrightYear'?: string | number
  'isAccessibleForFree'?: boolean
  'video'?: NodeRelations<VideoObject>
  'comment'?: NodeRelations<Comment>
}

/** Completes an `Article`. */
export const articleResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'Article' },
  idPrefix: ['url', PrimaryArticleId],
  inheritMeta: [{ meta: 'title', key: 'headline' }, 'description', 'image', 'inLanguage', 'datePublished', 'dateModified'],
  fields: { author: personResolver },
  roots: ['author'],
  links: { author: IDENTITY, publisher: IDENTITY, isPartOf: PrimaryWebPageId, mainEntityOfPage: PrimaryWebPageId },
  resolve(node) {
    const [image] = toList<unknown>(node.image)
    setDefault(node, 'thumbnailUrl', isObject(image) ? image.url : image)
    if (typeof node.headline === 'string') node.headline = shorten(node.headline)
    return node
  },
})

/**
 * Defines an article or a blog post.
 * @example
 * defineArticle({ author: { name: 'Ada Lovelace' }, datePublished: '2025-03-01' })
 */
export const defineArticle: NodeHelper<Article> = /* @__PURE__ */ createHelper(articleResolver)
