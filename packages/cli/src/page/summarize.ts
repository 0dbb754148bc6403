import { bodyOf, cardOf, contentOf, findMeta, isInHead, isNoindex, isRedirect, label, links, type Place, type Tag, translations, urlOf } from 'unhead/internal'
import type { RuleSet } from '../rules'
import type { Content, Source, Summary, Value } from '../types'
import { decode, type Decoded } from './decode'
import { outsideTags } from './outside'
import { type ParsedPage, parsePage } from './parse'

/** The files that static hosts serve for an error. */
const ERROR_PAGE = /(?:^|[\\/])(?:40[0134]|410|50[0-4x]|_not-found)(?:[\\/]index)?\.html?$/i

/** The files that frameworks write for a host to serve at every path that has no page of its own. */
const FALLBACK_PAGE = /(?:^|[\\/])(?:200|__spa-fallback|_shell|index\.csr)\.html$/i

/** Whether a page is XHTML for certain, or only by its looks: how a `.html` file is read is up to its server. */
function xhtmlSign({ name, folder }: Source, { type }: Content, text: string): 'type' | 'looks' | undefined {
  if (folder ? /\.xht(?:ml)?$/i.test(name) : /xhtml\+xml/i.test(type ?? '')) return 'type'
  if (folder && /^\s*<\?xml\s|<html\s[^<>]*xmlns=["']http:\/\/www\.w3\.org\/1999\/xhtml/i.test(text.slice(0, 2048))) return 'looks'
}

function placeAt(text: string, offset: number): Place {
  const lines = text.slice(0, offset).split('\n')
  return { line: lines.length, column: lines.at(-1)!.length + 1 }
}

function flagBytes(summary: Summary, page: ParsedPage, { text, encoding, badOffset }: Decoded, xhtml: ReturnType<typeof xhtmlSign>, { flag }: RuleSet): void {
  if (badOffset !== undefined)
    flag(summary, 'invalid-encoding', placeAt(text, badOffset), `The page has bytes that are not ${encoding}. Save it as UTF-8, or name its real encoding in <meta charset>.`)
  if (!page.selfClosed || xhtml === 'type') return
  const { name, place } = page.selfClosed
  if (xhtml) flag(summary, 'xhtml-in-html-file', place, `<${name}/> only ends its element if the file is served as application/xhtml+xml. Write </${name}>, which works either way.`)
  else flag(summary, 'self-closed-element', place, `<${name}/> does not end its element in HTML, so what follows is taken for its text. Write </${name}>.`)
}

/** Checks one page by itself, and keeps what the output and the rules across pages need. Nothing for a fragment in a folder. */
export function summarize(source: Source, content: Content, rules: RuleSet): Summary | undefined {
  const { name, folder } = source
  const decoded = decode(content)
  const xhtml = xhtmlSign(source, content, decoded.text)
  const page = parsePage(decoded.text, !!xhtml)
  if (page.isFragment && source.found) return

  page.tags = [...page.tags, ...outsideTags(source, content)]
  const noindex = isNoindex(page)
  const redirects = isRedirect(page)
  const isFallback = FALLBACK_PAGE.test(name) && !source.listing
  const reasons = { 'noindex': noindex, 'it redirects': redirects, 'an error page': folder && ERROR_PAGE.test(name), 'the fallback of an app': isFallback }
  const unlisted = Object.entries(reasons).find(([, holds]) => holds)?.[0]
  page.url = content.url
  page.unlisted = !!unlisted
  page.isShell ||= isFallback
  // XML is UTF-8 unless it says otherwise.
  page.lacksCharset = !decoded.isDeclared && xhtml !== 'type' && /\P{ASCII}/u.test(decoded.text)

  const valueOf = (tag: Tag | undefined, says: (tag: Tag) => string): Value | undefined =>
    tag && { text: says(tag).replace(/[\t\n\f ]+/g, ' ').trim(), label: label(tag), ...page.placeOf(tag) }
  const summary: Summary = {
    ...source,
    url: content.url,
    head: page.placeOf(),
    title: valueOf(page.tags.find(({ tag }) => tag === 'title'), bodyOf),
    description: valueOf(findMeta(page, 'description'), contentOf),
    canonical: valueOf(links(page, 'canonical').find(isInHead), urlOf),
    alternates: translations(page).map(tag => valueOf(tag, urlOf)!),
    base: urlOf(page.tags.find(({ tag, props }) => tag === 'base' && props.href)) || undefined,
    noindex,
    redirects,
    unlisted,
    card: cardOf(page),
    findings: rules.shared.flatMap(({ id, severity, check, limits = {} }) =>
      check(page, limits).map(({ message, tag, place = page.placeOf(tag) }) => ({ id, severity, message, ...place }))),
  }
  flagBytes(summary, page, decoded, xhtml, rules)
  // A slice of a string keeps the whole string alive, and a copy lets go of the page.
  return structuredClone(summary)
}
