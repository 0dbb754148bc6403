import type { Card, Place } from 'unhead/internal'

/** What a sitemap and robots.txt say about a page. */
export interface Listing {
  /** The origin that the sitemap gives it, which a preview does not share. */
  origin: string
  alternates: { hreflang: string, href: string }[]
  /** The line of robots.txt that keeps crawlers from it. */
  blockedAt: number | undefined
}

/** A page that is yet to be read. */
export interface Source {
  /** The file's path or the URL, as the output shows it. */
  name: string
  /** For a file, the folder that stands for the root of its site. */
  folder?: string
  /** Whether it was found in a folder, rather than named. */
  found?: boolean
  listing?: Listing
}

/** A page's bytes, and what a server said about them. */
export interface Content {
  bytes: Uint8Array
  /** The URL after redirects. */
  url?: string
  /** The `Content-Type` header. */
  type?: string
  /** Each `Link` header, and each `X-Robots-Tag` header. */
  links?: string[]
  robots?: string[]
}

/** One mistake in one page. */
export interface Finding extends Place {
  id: string
  severity: 'warn' | 'info'
  message: string
  /** Where the message names other pages, one that holds for them all. */
  shared?: string
}

/** What a tag says, and where. */
export interface Value extends Place {
  text: string
  /** The tag, as a message names it. */
  label: string
}

/** All that is kept of a page once it has been read. */
export interface Summary extends Source {
  url: string | undefined
  /** Where its head starts. */
  head: Place
  title: Value | undefined
  description: Value | undefined
  canonical: Value | undefined
  alternates: Value[]
  /** The `href` of its `<base>`. */
  base: string | undefined
  noindex: boolean
  redirects: boolean
  /** Why it is not meant to be in search results, if it is not. */
  unlisted: string | undefined
  card: Card
  findings: Finding[]
}

/** The outcome of a run. */
export interface Results {
  pages: Summary[]
  /** The inputs that could not be checked. */
  errors: { source: string, message: string }[]
  /** Files in a folder that are parts of a page, and files in a sitemap that are not HTML. */
  skipped: string[]
  /** What a sitemap lists, and the run left out. */
  notices: string[]
}
