import { TextDecoder } from '@exodus/bytes/encoding.js'
import { getEncoding } from 'encoding-sniffer/sniffer'
import { Parser } from 'htmlparser2'
import type { Listing } from '../types'

/** What a sitemap lists: pages, or in an index, other sitemaps. */
export interface Sitemap {
  isIndex: boolean
  entries: { url: string, alternates: Listing['alternates'] }[]
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1)
}

function parseXml(text: string): Sitemap | undefined {
  const entries: Sitemap['entries'] = []
  const open: string[] = []
  let root = ''
  let isWhole = false
  const parser = new Parser({
    onopentag(name, { rel, hreflang, href }) {
      const depth = open.push(name)
      root ||= name
      if (depth === 2) entries.push({ url: '', alternates: [] })
      else if (depth === 3 && withoutPrefix(name) === 'link' && rel === 'alternate' && hreflang && href) entries.at(-1)!.alternates.push({ hreflang, href })
    },
    ontext(part) {
      // Deeper down, `image:loc` names an image.
      if (open.length === 3 && withoutPrefix(open[2]!) === 'loc') entries.at(-1)!.url += part
    },
    onclosetag(_, isImplied) {
      open.pop()
      isWhole ||= !open.length && (!isImplied || !entries.length)
    },
  }, { xmlMode: true })
  parser.end(text)
  if (!/^(?:urlset|sitemapindex)$/.test(withoutPrefix(root))) return
  if (!isWhole) throw new Error(`It is cut off before </${root}>. Check what writes the sitemap.`)
  return { isIndex: root.endsWith('index'), entries: entries.map(entry => ({ ...entry, url: entry.url.trim() })).filter(({ url }) => url) }
}

/** Reads a sitemap in XML, or in text with a URL on each line. Gives nothing for any other content. */
export function parseSitemap(bytes: Uint8Array): Sitemap | undefined {
  const text = new TextDecoder(getEncoding(bytes, { defaultEncoding: 'UTF-8' })).decode(bytes).trim()
  if (!/^https?:\/\//i.test(text)) return parseXml(text)
  return { isIndex: false, entries: text.split(/\s*[\r\n]\s*/).map(url => ({ url, alternates: [] })) }
}
