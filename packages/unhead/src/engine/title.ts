import type { AnyHead } from '../types/head'
import { errorAt, fail } from './errors'
import { insertInOrder, weigh } from './order'
import { createTag, isFallback, type Tag } from './tag'

const PLACEHOLDER = /%s\b/g

/** What goes when there is no title: a leading `%s` with the separator after it, and any other with the one before it. */
const PLACEHOLDER_AND_SEPARATOR = /^\s*%s\b\s*[-\u2010-\u2015|｜·•・:/«»‹›<>~,]*\s*|\s*[-\u2010-\u2015|｜·•・:/«»‹›<>~,]*\s*%s\b/g

/** How the title came about, for the plugins that build on it. */
export interface TitleParts {
  /** The title that won, before the template. */
  page?: Tag
  /** The template, with `%s` still in it. */
  pattern?: string
  /** The two together. */
  text?: string
}

/** Applies the winning title template to the winning title, in place in `tags`. `few` holds both, if they exist. */
export function applyTitleTemplate(head: AnyHead, tags: Tag[], few: Tag[]): TitleParts {
  const find = (name: string): Tag | undefined => few.find(tag => tag.tag === name)
  const found = find('title')
  const source = find('titleTemplate')
  let template: unknown = source?.textContent
  if (!source || !template) return { page: found }

  // The client never sees the title of an HTML template, so the server must not build on it either.
  const page = found && isFallback(found) && !isFallback(source) ? undefined : found
  const title = page?.textContent ?? ''
  // A `%s` that a function copied from the title is the user's text.
  const isPattern = typeof template !== 'function' || title.search(PLACEHOLDER) < 0
  try {
    if (typeof template === 'function') template = template(title || undefined) ?? ''
  }
  catch (cause) {
    fail(head, errorAt(['titleTemplate'], cause))
    return { page }
  }
  let text = `${template}`
  if (!title && !find('templateParams')?.props.pageTitle) text = text.replace(PLACEHOLDER_AND_SEPARATOR, '')
  const pattern = isPattern ? text : undefined
  if (isPattern) text = text.replace(PLACEHOLDER, () => title)
  // With nothing to say, a template leaves the document's own title standing.
  if (!page && !pattern) return { page }

  const tag = { ...found ?? createTag('title', source.origin), identity: 'title', textContent: text, origin: (page ?? source).origin }
  if (found) tags[tags.indexOf(found)] = tag
  else insertInOrder(tags, { ...tag, weight: weigh(tag) })
  return { page, pattern, text }
}

/** The pattern that gives a title tag its text, if there is one and no hook has changed the text since. */
export function patternOf({ textContent }: Tag, { page, pattern, text }: TitleParts): string | undefined {
  if (text === undefined) return textContent === page?.textContent ? '%s' : undefined
  return textContent === text ? pattern : undefined
}
