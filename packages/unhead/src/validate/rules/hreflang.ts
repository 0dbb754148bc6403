// Links to a page's translations, as Google's "Localized versions of your pages" wants them.
import { isInHead, type Tag, textOf } from '../../engine/tag'
import { absoluteUrl, blame, isListed, isRedirect, links, normalUrl, type Page, type Problem, quote, translations, urlOf } from '../page'
import { COUNTRY, LANGUAGE } from './codes'

const CODE = /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?$/

let scripts: Intl.DisplayNames | undefined

function codeOf({ props }: Tag): string {
  return textOf(props.hreflang).trim().toLowerCase()
}

function complain(code: string): string | undefined {
  if (code === 'x-default') return
  const [, language, script, region] = CODE.exec(code) ?? []
  if (!language) return 'is not a language code. Write a language, a hyphen and a region, as in "en" or "en-GB", or "x-default".'
  if (!LANGUAGE.test(language)) return `names no language with "${language}". Start with a two-letter ISO 639-1 code, such as "ja" for Japanese.`
  if (script && !(scripts ??= new Intl.DisplayNames('en', { type: 'script', fallback: 'none' })).of(script[0]!.toUpperCase() + script.slice(1)))
    return `names no script with "${script}". Use an ISO 15924 code, such as "Hant" for Traditional Chinese.`
  if (region && !COUNTRY.test(region)) return `names no country with "${region.toUpperCase()}". Use a two-letter ISO 3166-1 code, such as "GB" for the United Kingdom, or the language alone.`
}

/** An alternate's language code is one that search engines do not know. */
export function invalidHreflang(page: Page): Problem[] {
  return translations(page).flatMap((tag) => {
    const complaint = complain(codeOf(tag))
    return complaint ? blame([tag], complaint) : []
  })
}

/** An alternate lacks a scheme or a host. */
export function nonAbsoluteHreflang(page: Page): Problem[] {
  if (isRedirect(page)) return []
  return blame(translations(page).filter(tag => !absoluteUrl(urlOf(tag))), 'is not an absolute URL, so search engines ignore it. Start it with https:// and the host.')
}

/** One code leads to two URLs. In a head, the second has replaced the first, so each entry is searched too. */
export function conflictingHreflang(page: Page): Problem[] {
  return [page, ...page.entries ?? []].flatMap((group) => {
    const firsts = new Map<string, string>()
    return translations(group).filter(({ props }) => !props.media).flatMap((tag) => {
      const first = firsts.get(codeOf(tag)) ?? normalUrl(urlOf(tag))
      firsts.set(codeOf(tag), first)
      return first === normalUrl(urlOf(tag)) ? [] : blame([tag], `gives a second URL for its code, after ${quote(first)}. Keep one, or tell them apart by region.`)
    })
  })
}

/** An alternate is in the body. */
export function hreflangOutsideHead(page: Page): Problem[] {
  return blame(translations(page).filter(tag => !isInHead(tag)), 'is outside <head>, where search engines ignore it. Move it into the head.')
}

/** The alternates leave out the page itself, whose address its canonical tells. */
export function hreflangMissingSelf(page: Page): Problem[] {
  const own = normalUrl(urlOf(links(page, 'canonical')[0]))
  const alternates = translations(page)
  const urls = alternates.map(tag => normalUrl(urlOf(tag)))
  if (!urls.length || urls.includes(own) || ![own, ...urls].every(absoluteUrl) || !isListed(page)) return []
  return [{ tag: alternates[0], message: 'No <link rel="alternate" hreflang> has the URL of the canonical link. List this page among its translations too.' }]
}
