import { isObject } from 'unhead/internal'
import { createHelper } from '../define'
import { PrimaryArticleId, PrimaryWebPageId, referTo } from '../graph/ids'
import { defineType } from '../graph/node-types'
import { toList } from '../graph/values'
import type { NodeHelper, NodeRelations, ResolvableDate, SchemaOrgNodeDefinition, Thing } from '../types'
import type { Identity } from './identity'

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
export const commentResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Comment', {
  links: { about: PrimaryArticleId },
})

/** Defines a comment on the article. */
export const defineComment: NodeHelper<Comment> = /* @__PURE__ */ createHelper(commentResolver)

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
export const discussionForumPostingResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('DiscussionForumPosting', {
  idPrefix: ['url', '#discussion-forum-posting'],
  inheritMeta: [{ meta: 'title', key: 'headline' }, 'url', 'inLanguage', 'datePublished', 'dateModified'],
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

/** The root nodes that each page lists itself. */
const listed = /* @__PURE__ */ new WeakMap<Thing, Set<Thing | undefined>>()

/** Completes a `Question`. */
export const questionResolver: SchemaOrgNodeDefinition = /* @__PURE__ */ defineType('Question', {
  inheritMeta: ['inLanguage'],
  cast(input) {
    const { question, answer, ...node } = isObject(input) ? input : { question: input, answer: undefined }
    return { ...question ? { name: `${question}` } : {}, ...answer ? { acceptedAnswer: answer } : {}, ...node }
  },
  resolveRootNode(node, graph) {
    const page = graph.find(PrimaryWebPageId)
    if (!page || page.mainEntity === null || !toList(page['@type']).some(type => type === 'FAQPage' || type === 'QAPage')) return
    const questions = page.mainEntity = toList<unknown>(page.mainEntity)
    if (!listed.has(page)) listed.set(page, new Set(questions.map(question => graph.find(`${(question as Thing)['@id']}`))))
    if (!listed.get(page)!.has(node)) questions.push(referTo(node))
  },
})

/** Defines a question; on a FAQPage or QAPage it is a main entity of the page. */
export const defineQuestion: NodeHelper<Question> = /* @__PURE__ */ createHelper(questionResolver)
