import type { AnyHead } from '../types/head'
import { errorAt, fail } from './errors'
import { insertInOrder, weigh } from './order'
import { createTag, type Tag } from './tag'

const PLACEHOLDER = /%s(?!\w)/g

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
  const page = few.find(tag => tag.tag === 'title')
  const source = few.find(tag => tag.tag === 'titleTemplate')
  const title = page?.textContent ?? ''
  let template: unknown = source?.textContent
  if (!source || !template) return { page }

  let isPattern = true
  if (typeof template === 'function') {
    try {
      template = template(title || undefined) ?? ''
    }
    catch (cause) {
      fail(head, errorAt(['titleTemplate'], cause))
      return { page }
    }
    // A `%s` that the function copied from the title is the user's text.
    isPattern = title.search(PLACEHOLDER) < 0
  }
  const pattern = isPattern ? `${template}` : undefined
  const text = pattern?.replace(PLACEHOLDER, () => title) ?? `${template}`
  if (page) {
    tags[tags.indexOf(page)] = { ...page, textContent: text }
  }
  else {
    const tag = { ...createTag('title', source.origin), identity: 'title', textContent: text }
    tag.weight = weigh(tag)
    insertInOrder(tags, tag)
  }
  return { page, pattern, text }
}

/** The pattern that gives a title tag its text, if there is one and no hook has changed the text since. */
export function patternOf({ textContent }: Tag, { page, pattern, text }: TitleParts): string | undefined {
  if (text === undefined) return textContent === page?.textContent ? '%s' : undefined
  return textContent === text ? pattern : undefined
}
