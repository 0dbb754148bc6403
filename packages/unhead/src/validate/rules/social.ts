// What a share card is made of.
import { textOf } from '../../engine/tag'
import { URL_METAS } from '../../plugins/canonical'
import { absoluteUrl, blame, contentOf, findMeta, isListed, isRedirect, links, metas, namesOf, normalUrl, type Page, type Problem, quote, urlOf } from '../page'

/** A URL for other sites lacks a scheme or a host. */
export function nonAbsoluteOgUrl(page: Page): Problem[] {
  if (isRedirect(page)) return []
  return page.tags.filter(tag => namesOf(tag).some(name => URL_METAS.test(name)) && contentOf(tag) && !absoluteUrl(contentOf(tag)))
    .flatMap(tag => blame([tag], `has ${quote(contentOf(tag))}, which other sites cannot resolve. Start it with https:// and the host.`))
}

/** The page gives two addresses for itself. */
export function canonicalOgUrlMismatch(page: Page): Problem[] {
  const tag = findMeta(page, 'og:url')
  const [shared, canonical] = [contentOf(tag), urlOf(links(page, 'canonical')[0])].map(normalUrl)
  if (!tag || !canonical || shared === canonical || !isListed(page)) return []
  return blame([tag], `has ${quote(shared!)}, but the canonical link has ${quote(canonical)}. Give both the same URL.`)
}

function lacks(page: Page, name: string): Problem[] {
  const usesOpenGraph = page.tags.some(tag => /^og:/i.test(textOf(tag.props.property ?? tag.props.name)) && contentOf(tag))
  if (!usesOpenGraph || findMeta(page, name) || !isListed(page)) return []
  return [{ message: `The page has Open Graph tags but no <meta property="${name}">. Add it, so that share cards need not guess.` }]
}

/** Open Graph is in use, without a title. */
export function ogMissingTitle(page: Page): Problem[] {
  return lacks(page, 'og:title')
}

/** Open Graph is in use, without a description. */
export function ogMissingDescription(page: Page): Problem[] {
  return lacks(page, 'og:description')
}

/** The share image has no size. */
export function ogImageMissingDimensions(page: Page): Problem[] {
  const image = findMeta(page, 'og:image') ?? findMeta(page, 'og:image:url')
  const missing = ['og:image:width', 'og:image:height'].filter(name => !findMeta(page, name))
  if (!image || !missing.length || !isListed(page)) return []
  return blame([image], `has no ${missing.join(' or ')}. Give its size, or the first share may show no image.`)
}

/** An account is named without its `@`. */
export function twitterHandleMissingAt(page: Page): Problem[] {
  return [...metas(page, 'twitter:site'), ...metas(page, 'twitter:creator')].filter(tag => !/^(?:@|\d*$)/.test(contentOf(tag))).flatMap((tag) => {
    const name = contentOf(tag)
    return blame([tag], `has ${quote(name)}, which is not a handle. Write it as "@name".`, /^\w+$/.test(name) ? { field: 'content', value: `@${name}` } : undefined)
  })
}

/** A tag for X is not in its card reference, or says what X would take from Open Graph anyway. */
export function deprecatedTwitterMeta(page: Page): Problem[] {
  const retired = page.tags.filter(tag => contentOf(tag) && namesOf(tag).some(name => /^twitter:(?:url|domain|image\d|image:(?:src|width|height))$/.test(name)))
  const repeats = ['title', 'description', 'image'].filter(name => findMeta(page, `twitter:${name}`) && contentOf(findMeta(page, `twitter:${name}`)) === contentOf(findMeta(page, `og:${name}`)))
  const names = repeats.map(name => `twitter:${name}`)
  return [
    ...blame(retired, 'is no longer part of X\'s cards. Use og:url, og:image and its properties.'),
    ...names.length ? [{ tag: findMeta(page, names[0]!), message: `X falls back on Open Graph, which says the same as ${names.join(', ')}. Leave out the copy.` }] : [],
  ]
}
