import { textOf } from '../../engine/tag'
import { blame, links, type Page, type Problem } from '../page'

/** ISO 639-1, and the withdrawn `in` and `iw` that Google still uses. Browsers ship only part of it in `Intl`. */
const LANGUAGE = /^(?:a[abefkmnrsvyz]|b[aeghimnors]|c[aehorsuvy]|d[aevz]|e[elnostu]|f[afijory]|g[adlnuv]|h[aeiortuyz]|i[adegiknostuw]|j[av]|k[agijklmnorsuvwy]|l[abginotuv]|m[ghiklnrsty]|n[abdeglnorvy]|o[cjmrs]|p[ailst]|qu|r[mnouw]|s[acdegiklmnoqrstuvw]|t[aeghiklnorstwy]|u[gkrz]|v[eio]|w[ao]|xh|y[io]|z[ahu])$/

/** Codes that `Intl` has a name for, but that are no country's. */
const RESERVED_REGION = /^(?:uk|eu|ez|un|qo|xa|xb|zz)$/

const CODE = /^([a-z]{2,3})(?:-[a-z]{4})?(?:-([a-z]{2}|\d{3}))?(?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))?$/

function isLanguage(code: string): boolean {
  // A language that has two letters, such as `eng`, must use them.
  return code.length === 2 ? LANGUAGE.test(code) : new Intl.Locale(code).language.length === 3
}

let regions: Intl.DisplayNames | undefined

function isRegion(code: string): boolean {
  regions ??= new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })
  return !RESERVED_REGION.test(code) && !!regions.of(code.toUpperCase())
}

function complain(code: string): string | undefined {
  if (code === 'x-default') return
  const [, language, region] = CODE.exec(code) ?? []
  if (!language) return 'is not a language code. Write a language, a hyphen and a region, as in "en" or "en-GB", or "x-default".'
  if (!isLanguage(language)) return `names no language with "${language}". Start with an ISO 639-1 code, such as "ja" for Japanese.`
  if (region && !isRegion(region)) return `names no region with "${region.toUpperCase()}". Use an ISO 3166-1 code, such as "GB" for the United Kingdom.`
}

/** An alternate's language code is one that search engines do not know. */
export function invalidHreflang(page: Page): Problem[] {
  return links(page, 'alternate').flatMap((tag) => {
    const code = textOf(tag.props.hreflang).trim().toLowerCase()
    const complaint = code && complain(code)
    return complaint ? blame([tag], complaint) : []
  })
}
