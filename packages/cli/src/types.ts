import type { Card, Place } from 'unhead/internal'

/** A page that is yet to be read. */
export interface Source {
  /** The file's path or the URL, as the output shows it. */
  name: string
  /** For a file, the folder that stands for the root of its site. */
  folder?: string
  /** Whether it was found in a folder, rather than named. */
  found?: boolean
}

/** A page's bytes, and what a server said about them. */
export interface Content {
  bytes: Uint8Array
  /** The URL after redirects. */
  url?: string
  /** The `Content-Type` header. */
  type?: string
  noindex?: boolean
}

/** One mistake in one page. */
export interface Finding extends Place {
  id: string
  severity: 'warn' | 'info'
  message: string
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
  /** Files in a folder that are parts of a page, not pages. */
  skipped: string[]
}
