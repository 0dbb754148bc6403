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
  charset?: string
  noindex?: boolean
}

/** One mistake in one page. */
export interface Finding {
  id: string
  severity: 'warn' | 'info'
  message: string
  line: number
}

/** What a tag says, and where. */
export interface Value {
  text: string
  line: number
}

/** All that is kept of a page once it has been read. */
export interface Summary extends Source {
  url: string | undefined
  title: Value | undefined
  description: Value | undefined
  canonical: Value | undefined
  alternates: (Value & { language: string })[]
  /** The `href` of its `<base>`. */
  base: string | undefined
  noindex: boolean
  redirects: boolean
  /** Whether it is meant to be in search results. */
  listed: boolean
  card: Record<'title' | 'description' | 'image' | 'url' | 'siteName' | 'kind', string | undefined>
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
