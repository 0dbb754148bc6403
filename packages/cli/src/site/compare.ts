// The rules across pages. Each makes one pass over indexes, so that time grows in step with the site.
import { quote } from 'unhead/internal'
import type { RuleSet } from '../rules'
import { indexBy } from './index-by'
import { keyOf, type Located, resolveLink } from './locate'

interface Linked extends Located {
  /** The key of its canonical URL, or else of its own. */
  canonical: string
  /** The key of each of its alternates. */
  alternates: (string | undefined)[]
}

function link(located: Located): Linked {
  const keyOfLink = (href: string | undefined): string | undefined => {
    const url = href ? resolveLink(located, href) : undefined
    return url && keyOf(url)
  }
  const { canonical, alternates } = located.page
  return { ...located, canonical: keyOfLink(canonical?.text) ?? located.keys[0]!, alternates: alternates.map(({ text }) => keyOfLink(text)) }
}

function findDuplicates(listed: Linked[], field: 'title' | 'description', { flag }: RuleSet): void {
  // Pages with one canonical, and translations of each other, are one page to a search engine.
  const families = new Map<string, string>()
  const translated = new Set(listed.filter(({ alternates }) => alternates.length).map(({ canonical }) => canonical))
  for (const { canonical, alternates } of listed) {
    if (alternates.length) families.set(canonical, alternates.reduce<string>((least, key) => key && key < least && translated.has(key) ? key : least, canonical))
  }
  const familyOf = ({ canonical }: Linked): string => families.get(canonical) ?? canonical
  const tag = field === 'title' ? '<title>' : '<meta name="description">'
  for (const group of indexBy(listed, ({ page }) => page[field]?.text ? [page[field].text] : []).values()) {
    const first = group[0]!
    const second = group.find(member => familyOf(member) !== familyOf(first))
    if (!second) continue
    const more = group.length > 2 ? ` and ${(group.length - 2).toLocaleString('en')} more` : ''
    for (const member of group) {
      const value = member.page[field]!
      const other = familyOf(member) === familyOf(first) ? second : first
      const say = (whose: string): string => `${tag} ${quote(value.text)} is ${whose}. Give each page its own, or name one as canonical.`
      flag(member.page, `duplicate-${field}`, value, say(`also that of ${other.page.name}${more}`), say('that of several pages'))
    }
  }
}

function findOneWayAlternates(pages: Linked[], served: Map<string, Linked[]>, { flag }: RuleSet): void {
  // A folder may hold the pages of several hosts, which only their canonicals tell.
  const claimed = indexBy(pages, ({ canonical }) => [canonical])
  const returns = new Map(pages.map(page => [page, new Set(page.alternates)]))
  for (const { page, keys, canonical, alternates } of pages.filter(({ page }) => !page.unlisted)) {
    const own = [canonical, ...keys]
    for (const [index, key] of alternates.entries()) {
      const targets = key && !own.includes(key) && (served.get(key) ?? claimed.get(key))
      // A page that only redirects, such as a language chooser, is not the one that a crawler ends up reading.
      if (!targets || targets.some(target => target.page.redirects || own.some(back => returns.get(target)!.has(back)))) continue
      const alternate = page.alternates[index]!
      flag(page, 'hreflang-missing-return', alternate, `${alternate.label} has no return link, so search engines ignore it. Link back to this page from ${targets[0]!.page.name}.`)
    }
  }
}

function findHiddenCanonicals(listed: Linked[], served: Map<string, Linked[]>, { flag }: RuleSet): void {
  for (const { page, canonical } of listed) {
    const targets = served.get(canonical)
    if (!page.canonical || !targets?.every(target => target.page.noindex)) continue
    flag(page, 'canonical-to-noindex', page.canonical, `${page.canonical.label} points at ${targets[0]!.page.name}, which is noindex, so neither may be listed. Point it at a page that can be, or remove the noindex.`)
  }
}

/** Adds to each page the findings that come from the other pages. */
export function comparePages(located: Located[], rules: RuleSet): void {
  const pages = located.map(link)
  const listed = pages.filter(({ page }) => !page.unlisted)
  const served = indexBy(pages, ({ keys }) => keys)
  findDuplicates(listed, 'title', rules)
  findDuplicates(listed, 'description', rules)
  findOneWayAlternates(pages, served, rules)
  findHiddenCanonicals(listed, served, rules)
}
