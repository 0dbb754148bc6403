// Metas that are read under one attribute only, or that take one of a few values.
import { metaName } from '../../engine/identity'
import { isInHead, textOf } from '../../engine/tag'
import { attributeFor, blame, contentOf, namesOf, type Page, type Problem, quote } from '../page'
import { COUNTRY, LANGUAGE } from './codes'
import { isListedIn, META_NAMES } from './names'

function isLocale(text: string): boolean {
  const [, language, country] = /^([a-z]{2,3})_([A-Z]{2})$/.exec(text) ?? []
  return !!language && (language.length > 2 || LANGUAGE.test(language)) && COUNTRY.test(country!)
}

/** From HTML, ogp.me and X's card reference: the names, what their content has to pass, and how to say that. */
const VALUES: [names: RegExp, valid: { test: (content: string) => boolean }, expected: string][] = [
  [/^twitter:card$/, /^(?:summary|summary_large_image|app|player)$/i, '"summary", "summary_large_image", "app" or "player"'],
  [/^og:locale(?::alternate)?$/, { test: isLocale }, 'a language, an underscore and a country, such as "en_US"'],
  // A type with a dot or a colon is that of a vertical or of an app. The bare ones after `profile` are Facebook's own.
  [/^og:type$/, /^(?:website|article|book|profile|product|place|blog|object)$|^[\w-]+[.:][\w.:-]+$/i, 'a type such as "website", "article" or "video.movie"'],
  [/^og:determiner$/, /^(?:an?|the|auto)$/i, '"a", "an", "the" or "auto"'],
  [/^(?:og:(?:image|video)|twitter:player):(?:width|height)$/, /^\d+$/, 'a whole number of pixels, with no unit'],
  [/^og:(?:image|video|audio):type$/, /^[\w.+-]+\/[\w.+-]+(?:\s*;.*)?$/, 'a MIME type, such as "image/png"'],
  [/^(?:article:(?:published|modified|expiration)_time|(?:book|music|video):release_date)$/, /^\d{4}(?:-\d\d(?:-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?)?)?$/, 'an ISO 8601 date, such as "2030-03-03T21:00:00Z"'],
  [/^referrer$/, /^(?:no-referrer(?:-when-downgrade)?|(?:strict-)?origin(?:-when-cross-origin)?|same-origin|unsafe-url|never|default|always|origin-when-crossorigin)$/i, 'one referrer policy, such as "strict-origin-when-cross-origin"'],
]

/** A meta's content is not one that its readers take. */
export function invalidMetaValue({ tags }: Page): Problem[] {
  return tags.filter(contentOf).flatMap((tag) => {
    const content = contentOf(tag)
    const [, valid, expected] = VALUES.find(([names]) => namesOf(tag).some(name => names.test(name))) ?? []
    if (!valid || valid.test(content)) return []
    const value = content.replaceAll('-', '_')
    return blame([tag], `has ${quote(content)}, which is not valid. Write ${expected}.`, valid.test(value) ? { field: 'content', value } : undefined)
  })
}

/** A well-known name stands in an attribute where its readers do not look for it. */
export function wrongMetaAttribute(page: Page): Problem[] {
  const placed = new Set(page.tags.flatMap(tag => namesOf(tag).filter(name => textOf(tag.props[attributeFor(name)]).toLowerCase() === name)))
  // In the body, `property` is RDFa about the things on the page.
  return page.tags.filter(tag => tag.tag === 'meta' && isInHead(tag) && contentOf(tag)).flatMap((tag) => {
    const name = metaName(tag.props)
    const right = attributeFor(name)
    const field = ['name', 'property', 'http-equiv'].find(field => tag.props[field])!
    // X reads its tags from either attribute.
    if (!isListedIn(META_NAMES, name) || placed.has(name) || (name.startsWith('twitter:') && field === 'property')) return []
    return blame([tag], `is not where readers of "${name}" look for it. Write ${right}="${name}".`, { field, rename: right })
  })
}
