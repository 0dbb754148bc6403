import { isObject } from 'unhead/internal'
import { createHelper, defineSchemaOrgResolver } from '../define'
import { PrimaryArticleId, PrimaryWebPageId, referTo } from '../graph/ids'
import { resolveRelation } from '../graph/resolve'
import { toList } from '../graph/values'
import type { NodeHelper, NodeRelations, ResolvableDate, SchemaOrgGraph, SchemaOrgNodeDefinition, Thing } from '../types'
import { type Identity, personResolver } from './identity'

/** A comment on the article. */
export interface Comment extends Thing {
  text?: string
  author?: NodeRelations<Identity | string>
  datePublished?: ResolvableDate
  dateCreated?: ResolvableDate
  dateModified?: ResolvableDate
  upvoteCount?: number
  downvoteCount?: number
  comment?: NodeRelations<Comment>
}

/** Completes a `Comment`. */
export const commentResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'Comment' },
  fields: { author: personResolver, comment: resolveComments },
  roots: ['author'],
  links: { about: PrimaryArticleId },
})

/** Defines a comment on the article. */
export const defineComment: NodeHelper<Comment> = /* @__PURE__ */ createHelper(commentResolver)

function resolveComments(value: unknown, graph: SchemaOrgGraph): unknown {
  return resolveRelation(value, graph, commentResolver, { array: true })
}

/** The post that opens a forum thread. */
export interface DiscussionForumPosting extends Thing {
  headline?: string
  text?: string
  author?: NodeRelations<Identity | string>
  datePublished?: ResolvableDate
  dateModified?: ResolvableDate
  commentCount?: number
  comment?: NodeRelations<Comment>
  interactionStatistic?: NodeRelations<Thing>
  sharedContent?: NodeRelations<Thing>
}

/** Completes a `DiscussionForumPosting`. */
export const discussionForumPostingResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'DiscussionForumPosting' },
  idPrefix: ['url', '#discussion-forum-posting'],
  inheritMeta: [{ meta: 'title', key: 'headline' }, 'url', 'inLanguage', 'datePublished', 'dateModified'],
  fields: { author: personResolver, comment: resolveComments },
  roots: ['author'],
  links: { mainEntityOfPage: PrimaryWebPageId },
})

/** Defines the post that opens a forum thread. */
export const defineDiscussionForumPosting: NodeHelper<DiscussionForumPosting> = /* @__PURE__ */ createHelper(discussionForumPostingResolver)

/** An answer to a question. */
export interface Answer extends Thing {
  text?: string
  upvoteCount?: number
  author?: NodeRelations<Identity | string>
  datePublished?: ResolvableDate
}

const answerResolver = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'Answer' },
  shorthand: 'text',
  fields: { author: personResolver },
})

/** A question; on a FAQPage or QAPage it is a main entity of the page. */
export interface Question extends Thing {
  question?: string
  answer?: string
  text?: string
  inLanguage?: string
  eduQuestionType?: string
  acceptedAnswer?: NodeRelations<Answer | string>
  suggestedAnswer?: NodeRelations<Answer | string>
  answerCount?: number
  upvoteCount?: number
  dateCreated?: ResolvableDate
}

/** Completes a `Question`. */
export const questionResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineSchemaOrgResolver({
  defaults: { '@type': 'Question' },
  inheritMeta: ['inLanguage'],
  fields: { author: personResolver, acceptedAnswer: answerResolver, suggestedAnswer: answerResolver },
  cast(input) {
    const { question, answer, ...node } = isObject(input) ? input : { question: input, answer: undefined }
    return { ...question ? { name: `${question}` } : {}, ...answer ? { acceptedAnswer: answer } : {}, ...node }
  },
  resolveRootNode(node, graph) {
    const page = graph.find(PrimaryWebPageId)
    if (!page || page.mainEntity === null || !toList(page['@type']).some(type => type === 'FAQPage' || type === 'QAPage')) return
    const questions = page.mainEntity = toList<unknown>(page.mainEntity)
    const isListed = graph.references.some(reference => graph.find(reference['@id']) === node && questions.includes(reference))
    if (!isListed) questions.push(referTo(node))
  },
})

/** Defines a question; on a FAQPage or QAPage it is a main entity of the page. */
export const defineQuestion: NodeHelper<Question> = /* @__PURE__ */ createHelper(questionResolver)
