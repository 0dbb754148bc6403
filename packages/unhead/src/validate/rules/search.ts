// What a search result is made of.
import { isInHead, type Tag, textOf } from '../../engine/tag'
import { jsonLdScripts } from '../json-ld/graph'
import { absoluteUrl, blame, bodyOf, contentOf, findMeta, isListed, isRedirect, label, links, metas, normalUrl, type Page, type Problem, quote, urlOf } from '../page'

/** A lone `<T>` or `<div>` is what a page about code is called. An end tag, a break, an attribute or an entity is a slip. */
const MARKUP = /<\/[a-z][\w-]*>|\S\s?<br\s*\/?>\s?\S|<[a-z][\w-]* [\w-]+=["'][^<>]*>|&(?:amp|quot|apos|nbsp|[nm]dash|#\d+|#x[\da-f]+);/i

function titles({ tags }: Page): Tag[] {
  return tags.filter(({ tag }) => tag === 'title')
}

/** The page has no title. */
export function missingTitle(page: Page): Problem[] {
  return titles(page).length || page.isShell || isRedirect(page) ? [] : [{ message: 'The page has no <title>. Add one: tabs, bookmarks and search results show it.' }]
}

/** The title has no text. */
export function emptyTitle(page: Page): Problem[] {
  return page.isShell || isRedirect(page) ? [] : blame(titles(page).slice(0, 1).filter(tag => !bodyOf(tag).trim()), 'is empty. Give it the name of the page.')
}

/** The title holds markup, which is shown as it is. */
export function htmlInTitle(page: Page): Problem[] {
  return titles(page).filter(tag => MARKUP.test(bodyOf(tag)))
    .flatMap(tag => blame([tag], `${quote(bodyOf(tag))} holds HTML, which readers see letter for letter. Write plain text.`))
}

/** A page that is meant to be found has no description. An empty one is another rule's. */
export function missingDescription(page: Page): Problem[] {
  if (page.isShell || !isListed(page) || metas(page, 'description').some(({ props }) => typeof props.content === 'string')) return []
  return [{ message: 'The page has no <meta name="description">. Add one, or search engines pick a snippet themselves.' }]
}

/** Titles, descriptions or canonicals disagree. */
export function conflictingTags(page: Page): Problem[] {
  const says = (tag: Tag): string => contentOf(tag) || normalUrl(urlOf(tag)) || bodyOf(tag).trim()
  const descriptions = metas(page, 'description').filter(({ props }) => !textOf(props.lang))
  return [titles(page), descriptions, links(page, 'canonical')].flatMap((tags) => {
    const [first, ...others] = tags.filter(tag => isInHead(tag) && says(tag))
    return others.filter(tag => says(tag) !== says(first!))
      .map(tag => ({ tag, message: `${label(tag)} contradicts the page's first, which says ${quote(says(first!))}. Keep one.` }))
  })
}

/** The canonical link lacks a scheme or a host. */
export function nonAbsoluteCanonical(page: Page): Problem[] {
  if (isRedirect(page)) return []
  return blame(links(page, 'canonical').filter(tag => !absoluteUrl(urlOf(tag))), 'is not an absolute URL. Start it with https:// and the host.')
}

/** The canonical link is in the body. */
export function canonicalOutsideHead(page: Page): Problem[] {
  return blame(links(page, 'canonical').filter(tag => !isInHead(tag)), 'is outside <head>, where search engines ignore it. Move it into the head.')
}

/** The canonical link has something that makes search engines pass over it. */
export function ignoredCanonical(page: Page): Problem[] {
  return links(page, 'canonical').filter(() => !isRedirect(page)).flatMap((tag) => {
    const attribute = ['hreflang', 'lang', 'media', 'type'].find(name => textOf(tag.props[name]))
    if (attribute) return blame([tag], `has "${attribute}", so Google does not take it for the canonical. Remove the attribute.`)
    return /#./.test(urlOf(tag)) ? blame([tag], 'has a #fragment, which search engines do not support there. Remove it.') : []
  })
}

/** The title or the description is left to the scripts of an app. */
export function emptyShell(page: Page): Problem[] {
  if (!page.isShell || !isListed(page) || (bodyOf(titles(page)[0]).trim() && findMeta(page, 'description'))) return []
  return [{ message: 'The page is an empty shell that leaves its title or description to scripts, which link previews do not run. Prerender it, or put both into its HTML.' }]
}

/** Structured data is not JSON. */
export function invalidJsonLd(page: Page): Problem[] {
  return jsonLdScripts(page).flatMap((tag) => {
    try {
      JSON.parse(bodyOf(tag))
      return []
    }
    catch (error) {
      const reason = (error as SyntaxError).message.replace(/\s+/g, ' ')
      return [{ tag, message: `<script type="application/ld+json"> does not parse, so search engines skip it: ${reason}. Write it with JSON.stringify.` }]
    }
  })
}
