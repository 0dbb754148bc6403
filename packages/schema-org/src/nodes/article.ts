import { createHelper } from '../define'
import { IDENTITY, PrimaryArticleId, PrimaryWebPageId, setDefault } from '../graph/ids'
import { defineType, imageUrls } from '../graph/node-types'
import type { Arrayable, NodeHelper, NodeRelations, ResolvableDate, SchemaOrgNodeDefinition, Suggest, Thing } from '../types'
import type { Comment } from './discussion'
import type { Identity } from './identity'
import type { VideoObject } from './video'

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
export const articleResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Article', {
  idPrefix: ['url', PrimaryArticleId],
  inheritMeta: [{ meta: 'title', key: 'headline' }, 'description', 'image', 'inLanguage', 'datePublished', 'dateModified'],
  roots: ['author'],
  links: { author: IDENTITY, publisher: IDENTITY, isPartOf: PrimaryWebPageId, mainEntityOfPage: PrimaryWebPageId },
  resolve(node, graph) {
    setDefault(node, 'thumbnailUrl', imageUrls(node.image, graph)[0])
    return node
  },
})

/**
 * Defines an article or a blog post.
 * @example
 * defineArticle({ author: { name: 'Ada Lovelace' }, datePublished: '2025-03-01' })
 */
export const defineArticle: NodeHelper<Article> = /* @__PURE__ */ createHelper(articleResolver)
