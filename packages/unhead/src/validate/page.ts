import { metaName, relOf } from '../engine/identity'
import { isBlank, isInHead, type Tag, textOf } from '../engine/tag'

/** What the rules look at. */
export interface Page {
  /** In the order of the document. */
  tags: readonly Tag[]
  /** Whether something besides its tags, such as a header, keeps the page out of search results. */
  unlisted?: boolean
  /** How many bytes of HTML come before a tag. Unknown in a browser. */
  offsetOf?: (tag: Tag) => number
  /** What made the parser close the head before the source did. */
  intruder?: { label: string, line: number }
}

/** What a rule has to say. */
export interface Problem {
  message: string
  tag?: Tag
  line?: number
}

/** A meta's name and its property, in lower case. One tag may have both. */
export function namesOf({ tag, props }: Tag): string[] {
  return tag === 'meta' ? [metaName(props), textOf(props.property).toLowerCase()] : []
}

/** The metas that have a name or property, given in lower case. */
export function metas({ tags }: Page, name: string): Tag[] {
  return tags.filter(tag => namesOf(tag).includes(name))
}

/** A meta's content, without the space around it. */
export function contentOf(tag: Tag | undefined): string {
  return textOf(tag?.props.content).trim()
}

/** The first meta of a name that says something. */
export function findMeta(page: Page, name: string): Tag | undefined {
  return metas(page, name).find(contentOf)
}

/** The links that have `rel` among their relations, and point somewhere. */
export function links({ tags }: Page, rel: string): Tag[] {
  return tags.filter(tag => tag.tag === 'link' && !isBlank(tag) && relOf(tag.props).split(/\s+/).includes(rel))
}

/** A link's `href` or a script's `src`. */
export function urlOf(tag: Tag | undefined): string {
  return textOf(tag?.props.href ?? tag?.props.src).trim()
}

/** What stands between a tag's start and end. */
export function bodyOf(tag: Tag | undefined): string {
  return String(tag?.textContent || tag?.innerHTML || '')
}

/** The tags that are written as children of `<head>`. */
export function shownInHead(tags: readonly Tag[]): Tag[] {
  return tags.filter(tag => isInHead(tag) && !isBlank(tag))
}

/** The directives of all the metas for one crawler, in lower case. */
export function directivesOf(page: Page, crawler: string): string[] {
  // The value in `max-image-preview: none` is no directive.
  return metas(page, crawler).flatMap(tag => contentOf(tag).toLowerCase().replace(/:\s+/g, ':').split(/[\s,;]+/))
}

/** Whether the page's tags keep it out of search results. */
export function isNoindex(page: Page): boolean {
  return ['robots', 'googlebot'].some(crawler => directivesOf(page, crawler).some(word => word === 'noindex' || word === 'none'))
}

/** Whether the page only sends its visitor on, within ten seconds. */
export function isRedirect(page: Page): boolean {
  return metas(page, 'refresh').some(tag => /^(?:10|\d)(?:\.\d*)?[\s;,]+[^\s;,]/.test(contentOf(tag)))
}

/** Whether the page is meant to be found and shared. */
export function isListed(page: Page): boolean {
  return !page.unlisted && !isNoindex(page) && !isRedirect(page)
}

/** A web address in its normal form, or nothing if it lacks a scheme or a host. */
export function absoluteUrl(text: string): URL | undefined {
  return /^https?:\/\/[^/]/i.test(text) && URL.canParse(text) ? new URL(text) : undefined
}

/** A page's text in quotes, on one line and short enough for a message. */
export function quote(text: string): string {
  const letters = [...text.trim().slice(0, 400).replace(/\s+/g, ' ')]
  return `"${letters.length > 100 ? `${letters.slice(0, 99).join('')}…` : letters.join('')}"`
}

/** A tag with the attributes that tell it from the others. */
export function label({ tag, props }: Tag): string {
  const names = ['name', 'property', 'http-equiv', 'rel', 'hreflang', 'href', 'src', 'id'].filter(name => textOf(props[name]))
  return `<${tag}${names.map(name => ` ${name}=${quote(textOf(props[name]))}`).join('')}>`
}

/** One problem for each tag, in a message that starts with the tag. */
export function blame(tags: readonly Tag[], complaint: string): Problem[] {
  return tags.map(tag => ({ tag, message: `${label(tag)} ${complaint}` }))
}

/** The length of a text in UTF-8. */
export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length
}
