// What headers and sitemaps say about a page, as the tags that would say the same. The rules then need no second form.
import { FROM_HEADER, FROM_SITEMAP, type Tag, tagOfElement } from 'unhead/internal'
import type { Content, Source } from '../types'

/** RFC 8288: a URL in angle brackets, then its parameters. A comma inside the brackets or inside quotes separates nothing. */
const LINK = /<([^<>]*)>((?:"(?:[^"\\]|\\.)*"|[^,"])*)/g
const PARAMETER = /;\s*([\w*-]+)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;]*)))?/g

/** The name before a colon is a crawler's, unless it is one of the rules that take a value. */
const CRAWLER = /^\s*(?!max-|unavailable_after)([a-z][\w-]*)\s*:/i

function tagWith(name: string, attributes: Record<string, string>, origin: Tag['origin']): Tag {
  return { ...tagOfElement(name, Object.entries(attributes).map(([name, value]) => ({ name, value })), '', true), origin }
}

function linksOf(header: string): Tag[] {
  return [...header.matchAll(LINK)].flatMap(([, href, rest]) => {
    // Of a repeated parameter, the first counts.
    const pairs = [...rest!.matchAll(PARAMETER)].map(([, name, quoted, bare]) => [name!.toLowerCase(), quoted?.replace(/\\(.)/g, '$1') ?? bare ?? ''] as const)
    const { anchor, ...parameters } = Object.fromEntries(pairs.toReversed())
    // With an anchor, the link is about another resource.
    if (anchor || !/(?:^|\s)(?:canonical|alternate)(?:\s|$)/i.test(parameters.rel ?? '')) return []
    const languages = pairs.filter(([name]) => name === 'hreflang').map(([, hreflang]) => ({ hreflang }))
    return (languages.length ? languages : [{}]).map(language => tagWith('link', { ...parameters, ...language, href: href! }, FROM_HEADER))
  })
}

/** A crawler's name holds for the rest of its header, and not for the next header. */
function robotsOf(header: string): Tag[] {
  const rules = new Map<string, string[]>()
  let crawler = 'robots'
  for (const part of header.split(',')) {
    crawler = CRAWLER.exec(part)?.[1]?.toLowerCase() ?? crawler
    const rule = part.replace(CRAWLER, '')
    if (!rules.get(crawler)?.push(rule)) rules.set(crawler, [rule])
  }
  return [...rules].filter(([name, parts]) => /robots|bot/.test(name) && /\S/.test(parts.join('')))
    .map(([name, parts]) => tagWith('meta', { name, content: parts.join(',') }, FROM_HEADER))
}

/** The canonicals, alternates and robots rules that reach a page from outside its HTML. */
export function outsideTags({ listing }: Source, { links = [], robots = [] }: Content): Tag[] {
  const alternates = listing?.alternates.map(alternate => tagWith('link', { rel: 'alternate', ...alternate }, FROM_SITEMAP)) ?? []
  return [...links.flatMap(linksOf), ...robots.flatMap(robotsOf), ...alternates]
}
