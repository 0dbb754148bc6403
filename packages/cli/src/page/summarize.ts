import { bodyOf, contentOf, findMeta, isInHead, isNoindex, isRedirect, links, type Tag, textOf, urlOf } from 'unhead/internal'
import type { RuleSet } from '../rules'
import type { Content, Source, Summary, Value } from '../types'
import { decode } from './decode'
import { parsePage } from './parse'

/** The files that static hosts serve for an error. */
const ERROR_PAGE = /(?:^|[\\/])(?:40[0134]|410|50[0-4x]|_not-found)(?:[\\/]index)?\.html?$/i

/** Checks one page by itself, and keeps what the output and the rules across pages need. Nothing for a fragment in a folder. */
export function summarize(source: Source, content: Content, rules: RuleSet): Summary | undefined {
  const { text, encoding, badLine } = decode(content)
  const page = parsePage(text)
  if (page.isFragment && source.found) return
  page.unlisted = content.noindex || (!!source.folder && ERROR_PAGE.test(source.name))

  const valueOf = (tag: Tag | undefined, says: (tag: Tag) => string): Value | undefined =>
    tag && { text: says(tag).replace(/[\t\n\f ]+/g, ' ').trim(), line: page.lineOf(tag) }
  const meta = (...names: string[]): string | undefined => contentOf(names.map(name => findMeta(page, name)).find(Boolean)) || undefined
  const noindex = !!content.noindex || isNoindex(page)
  const redirects = isRedirect(page)
  const summary: Summary = {
    ...source,
    url: content.url,
    title: valueOf(page.tags.find(({ tag }) => tag === 'title'), bodyOf),
    description: valueOf(findMeta(page, 'description'), contentOf),
    canonical: valueOf(links(page, 'canonical').find(isInHead), urlOf),
    alternates: links(page, 'alternate')
      .filter(({ props }) => props.hreflang && /^$|html/i.test(textOf(props.type)))
      .map(tag => ({ ...valueOf(tag, urlOf)!, language: textOf(tag.props.hreflang) })),
    base: urlOf(page.tags.find(({ tag, props }) => tag === 'base' && props.href)) || undefined,
    noindex,
    redirects,
    listed: !page.unlisted && !noindex && !redirects,
    card: {
      title: meta('og:title', 'twitter:title'),
      description: meta('og:description', 'twitter:description'),
      image: meta('og:image', 'og:image:url', 'twitter:image'),
      url: meta('og:url'),
      siteName: meta('og:site_name'),
      kind: meta('twitter:card'),
    },
    findings: rules.shared.flatMap(({ id, severity, check, limits = {} }) =>
      check(page, limits).map(({ message, tag, line = page.lineOf(tag) }) => ({ id, severity, message, line }))),
  }
  if (badLine) rules.flag(summary, 'invalid-encoding', badLine, `The page has bytes that are not ${encoding}. Save it as UTF-8, or name its real encoding in <meta charset>.`)
  // A slice of a string keeps the whole string alive, and a copy lets go of the page.
  return structuredClone(summary)
}
