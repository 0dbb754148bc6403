import { relOf } from '../engine/identity'
import { isBlank, isInHead, type Tag, textOf } from '../engine/tag'
import type { HeadEntryOptions, HeadPlugin } from '../types/head'

/** What the rules look at. */
export interface Page {
  /** In the order of the document. */
  tags: readonly Tag[]
  /** Where it was fetched from. */
  url?: string
  /** Whether something besides its tags, such as its file's name, keeps the page out of search results. */
  unlisted?: boolean
  /** Whether it is the empty page of an app that renders in the browser, and sets its head there. */
  isShell?: boolean
  /** Whether it has text beyond ASCII, and nothing that names its encoding. */
  lacksCharset?: boolean
  /** How many bytes of HTML there are up to the end of a start tag. Unknown in a browser. */
  endOf?: (tag: Tag) => number
  /** What made the parser close the head before the source did. */
  intruder?: { label: string, place: Place }
  /** The entries of the head that made the page, with their tags before any was deduped. */
  entries?: readonly { input: unknown, options: HeadEntryOptions, tags: readonly Tag[] }[]
  /** The plugins of that head, by key. */
  plugins?: ReadonlyMap<string, HeadPlugin>
  /** Once a stream has sent its shell, the tags that were in it. */
  streamed?: readonly Tag[]
}

/** A place in a file. Both count from 1. */
export interface Place {
  line: number
  column: number
}

/** A change to one field of a tag or of the input: a new name, a new value or both. A field that the tag lacks is added. */
export interface Fix {
  field: string
  rename?: string
  value?: string
}

/** What a rule has to say. */
export interface Problem {
  message: string
  tag?: Tag
  place?: Place
  /** Set where there is only one way to mend it. */
  fix?: Fix
}

/** The origin of the tags that stand for the `Link` and `X-Robots-Tag` headers of a response. */
export const FROM_HEADER: HeadEntryOptions = {}

/** The origin of the links that stand for a page's alternates in a sitemap. */
export const FROM_SITEMAP: HeadEntryOptions = {}

/** The metas that hold robots rules. */
export const CRAWLERS: readonly string[] = ['robots', 'googlebot', 'googlebot-news', 'bingbot']

/** The attribute that a well-known meta's name belongs in. */
export function attributeFor(name: string): 'name' | 'property' | 'http-equiv' {
  if (/^(?:refresh|content-type|content-security-policy|x-ua-compatible)$/.test(name)) return 'http-equiv'
  return /^(?:og|fb|article|book|profile|music|video):/.test(name) ? 'property' : 'name'
}

/** The names that a meta is read under, in lower case. Share cards take `name` for `property` and back, and nothing else does. */
export function namesOf({ tag, props }: Tag): string[] {
  const names: string[] = []
  for (const attribute of tag === 'meta' ? ['name', 'property', 'http-equiv'] : []) {
    const name = textOf(props[attribute]).toLowerCase()
    if (name && (name.includes(':') ? attribute !== 'http-equiv' : attribute === attributeFor(name))) names.push(name)
  }
  return names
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

/** The words of a link's `rel`, in lower case. */
export function relationsOf({ props }: Tag): string[] {
  return relOf(props).split(/\s+/)
}

/** The links that have `rel` among their relations, and point somewhere. */
export function links({ tags }: Page, rel: string): Tag[] {
  return tags.filter(tag => tag.tag === 'link' && !isBlank(tag) && relationsOf(tag).includes(rel))
}

/** The links to the page in other languages. A feed may have a language too, and is not one of them. */
export function translations(page: Page): Tag[] {
  return links(page, 'alternate').filter(({ props }) => textOf(props.hreflang).trim() && /^$|html/i.test(textOf(props.type)))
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

/** The rules in a robots meta, in lower case. A value stays with its rule, as in `max-image-preview:none`. */
export function directivesIn(tag: Tag): string[] {
  const content = contentOf(tag).toLowerCase().replace(/\s+/g, ' ').replace(/ ?: ?/g, ':')
  // A date has spaces, and may have commas, but what follows those starts with a digit.
  return content.match(/unavailable_after:(?:(?! no)[^,;]|, ?\d)*|[^ ,;]+/g) ?? []
}

/** The rules of all the metas for one crawler. */
export function directivesOf(page: Page, crawler: string): string[] {
  return metas(page, crawler).flatMap(directivesIn)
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

/** A URL in the form that it is compared in. */
export function normalUrl(text: string): string {
  return absoluteUrl(text)?.href.replace(/%[\da-f]{2}/gi, escape => escape.toUpperCase()) ?? text
}

/** A page's text in quotes, on one line and short enough for a message. */
export function quote(text: string): string {
  const letters = [...text.trim().slice(0, 400).replace(/\s+/g, ' ')]
  return `"${letters.length > 100 ? `${letters.slice(0, 99).join('')}…` : letters.join('')}"`
}

/** A tag with the attributes that tell it from the others. */
export function label({ tag, props, origin }: Tag): string {
  const names = ['name', 'property', 'http-equiv', 'rel', 'hreflang', 'href', 'src', 'id'].filter(name => textOf(props[name]))
  const attributes = names.map(name => ` ${name}=${quote(textOf(props[name]))}`).join('')
  if (origin === FROM_SITEMAP) return `The sitemap's <xhtml:link${attributes}>`
  if (origin !== FROM_HEADER) return `<${tag.replace(/Attrs$/, '')}${attributes}>`
  return tag === 'link' ? `The Link header with${attributes}` : `The X-Robots-Tag header${props.name === 'robots' ? '' : ` for ${textOf(props.name)}`}`
}

/** One problem for each tag, in a message that starts with the tag. */
export function blame(tags: readonly Tag[], complaint: string, fix?: Fix): Problem[] {
  return tags.map(tag => ({ tag, fix, message: `${label(tag)} ${complaint}` }))
}

/** The length of a text in UTF-8. */
export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length
}
