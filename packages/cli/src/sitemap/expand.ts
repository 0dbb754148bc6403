// Replaces each sitemap among the inputs by the pages that it lists on its own origin.
import { explainError } from '../errors'
import { withoutLogin } from '../input/address'
import type { Options } from '../options'
import { plural } from '../output/totals'
import type { Results, Source } from '../types'
import { fetchRobots, fetchSitemap, parseRobots, type Robots } from './fetch'
import type { Sitemap } from './parse'

/** Where generators put a sitemap that robots.txt does not name. */
const USUAL_NAMES = ['sitemap.xml', 'sitemap_index.xml', 'sitemap-index.xml']

/** An index that lists ever more indexes would otherwise never end. */
const MAX_SITEMAPS = 1000

/** The search through the sitemaps of one input. */
interface Search {
  origin: string
  robots: Robots
  options: Options
  results: Results
  /** The pages of all inputs so far, by URL. */
  pages: Map<string, Source>
  sitemaps: Set<string>
  /** How many pages its sitemaps list on the origin, and the URLs that they list elsewhere. */
  count: number
  foreign: string[]
  isCut: boolean
}

/** Where a listed URL is fetched, if it is on the origin. A preview stands for the site that `--site` names. */
function ownUrl(listed: string, search: Search): string | undefined {
  const url = URL.parse(listed)
  const origins = [search.origin, URL.parse(search.options.site ?? '')?.origin]
  if (url && /^https?:$/.test(url.protocol) && origins.includes(url.origin)) return search.origin + url.pathname + url.search
  search.foreign.push(withoutLogin(listed))
}

/** Gives false if the URL was a guess, and a wrong one. */
async function readSitemap(url: string, search: Search, isGuess = false): Promise<boolean> {
  if (search.sitemaps.has(url)) return true
  try {
    if (search.sitemaps.add(url).size > MAX_SITEMAPS) throw new Error(`It is past the limit of ${plural(MAX_SITEMAPS, 'sitemap')}. Give the URLs of some of them.`)
    const sitemap = await fetchSitemap(url, search.options, isGuess)
    if (!sitemap && isGuess) return false
    if (!sitemap) throw new Error('It is not a sitemap. Serve XML with <urlset> or <sitemapindex>, or a URL on each line.')
    await addEntries(sitemap, search)
  }
  catch (error) {
    search.results.errors.push({ source: url, message: explainError(error) })
  }
  return true
}

async function addEntries({ isIndex, entries }: Sitemap, search: Search): Promise<void> {
  const { pages, robots, options, sitemaps } = search
  for (const { url, alternates } of entries) {
    if (search.isCut || sitemaps.size > MAX_SITEMAPS) return
    const name = ownUrl(url, search)
    if (!name) continue
    if (isIndex) {
      await readSitemap(name, search)
      continue
    }
    search.count++
    if (!pages.has(name) && pages.size >= options.maxPages) search.isCut = true
    else pages.set(name, { name, listing: { origin: new URL(url).origin, alternates, blockedAt: robots.blockingLine(name) } })
  }
}

/** Looks where crawlers do: in robots.txt, and else under the usual names, beside the input and at the root. */
async function discover(input: string, search: Search): Promise<void> {
  const named = search.robots.sitemaps.flatMap(url => ownUrl(URL.parse(url, input)?.href ?? url, search) ?? [])
  for (const url of named) if (!search.isCut) await readSitemap(url, search)
  if (named.length) return
  const folder = input.replace(/[?#].*/, '').replace(/\/?$/, '/')
  for (const url of new Set([folder, `${search.origin}/`].flatMap(base => USUAL_NAMES.map(name => base + name)))) if (await readSitemap(url, search, true)) return
  if (!search.foreign.length) throw new Error('It has no sitemap. Name one in robots.txt, or give its URL.')
}

function reportGaps(input: string, { count, foreign, isCut, options, results }: Search, hadErrors: boolean): void {
  const elsewhere = foreign.length && `${plural(foreign.length, 'URL')} outside its origin, such as ${foreign[0]!.slice(0, 200)}`
  if (isCut) results.notices.push(`Stopped at ${plural(options.maxPages, 'page')}, though the sitemap of ${input} lists more. Raise --max-pages to check them.`)
  if (count || hadErrors) {
    if (elsewhere) results.notices.push(`The sitemap of ${input} lists ${elsewhere}. Those were not fetched.`)
  }
  else {
    throw new Error(elsewhere ? `Its sitemap only has ${elsewhere}. If this is a preview of that site, name the site with --site.` : 'Its sitemap lists no page. Check what writes it.')
  }
}

/** Whether the input was a sitemap or a site, and not a page. */
async function expand(input: string, { origin, pathname }: URL, pages: Search['pages'], options: Options, results: Results): Promise<boolean> {
  const isNamed = /\.(?:xml|txt|gz)$/i.test(pathname)
  if (!isNamed && !options.sitemap) return false
  const given = pathname.endsWith('/') ? undefined : await fetchSitemap(input, options, !isNamed)
  if (!given && !options.sitemap) return false

  const errors = results.errors.length
  const robotsUrl = `${origin}/robots.txt`
  const robots = await fetchRobots(robotsUrl, options).catch((error: unknown) => {
    // If nothing has answered yet, the site itself is at fault.
    if (!given && /^E[A-Z_]+$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error
    results.errors.push({ source: robotsUrl, message: explainError(error) })
    return parseRobots(robotsUrl, '')
  })
  const search: Search = { origin, robots, options, results, pages, sitemaps: new Set(given && [input]), count: 0, foreign: [], isCut: false }
  await (given ? addEntries(given, search) : discover(input, search))
  reportGaps(input, search, results.errors.length > errors)
  return true
}

/** The sources with each sitemap, and with `--sitemap` each site, replaced by its pages. */
export async function expandSitemaps(sources: Source[], options: Options, results: Results): Promise<Source[]> {
  const pages = new Map<string, Source>()
  const others: Source[] = []
  for (const source of sources) {
    const url = source.folder ? null : URL.parse(source.name)
    try {
      if (!url || !await expand(source.name, url, pages, options, results)) others.push(source)
    }
    catch (error) {
      results.errors.push({ source: source.name, message: explainError(error) })
    }
  }
  return [...others.filter(({ name }) => !pages.has(URL.parse(name)?.href ?? name)), ...pages.values()]
}
