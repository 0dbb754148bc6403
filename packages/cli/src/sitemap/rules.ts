// A sitemap asks for its pages to be indexed. These rules find the pages that say otherwise.
import type { RuleSet } from '../rules'
import { decodePath } from '../site/locate'
import type { Summary } from '../types'

function comparable({ origin, pathname, search }: URL): string {
  return origin + decodePath(pathname) + search
}

/** Adds to a page from a sitemap the findings that come from being listed. */
export function checkListing(page: Summary, { flag }: RuleSet): void {
  const { listing, canonical, head, name, url = name } = page
  if (!listing) return
  const served = new URL(url)
  const isMoved = comparable(served) !== comparable(new URL(name))
  if (listing.blockedAt) flag(page, 'sitemap-blocked', head, `The sitemap lists the page, but line ${listing.blockedAt} of robots.txt keeps crawlers from it. Allow it, or take it out of the sitemap.`)
  if (page.noindex) flag(page, 'sitemap-noindex', head, 'The sitemap lists the page, but it is noindex. Remove the noindex, or take the page out of the sitemap.')
  if (isMoved || page.redirects) flag(page, 'sitemap-redirect', head, 'The sitemap lists a URL that redirects. List the URL that it leads to.')

  // A preview is fetched from one origin, and listed under another.
  const own = [served, new URL(listing.origin + served.pathname + served.search)].map(comparable)
  const target = canonical && URL.parse(canonical.text, URL.parse(page.base ?? '', url)?.href ?? url)
  if (target && !page.redirects && !own.includes(comparable(target)))
    flag(page, 'sitemap-not-canonical', canonical, `${canonical.label} names another URL than the sitemap lists. List the canonical one, or correct the link.`)
}
