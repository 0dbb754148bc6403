import robotsParser from 'robots-parser'
import { checkStatus, type Client, decompress, fetchUrl, readBody } from '../input/http'
import { parseSitemap, type Sitemap } from './parse'

/** The limit of the sitemap protocol. */
const MAX_MEGABYTES = 50

/** Google reads no further into a robots.txt. */
const ROBOTS_BYTES = 500 * 1024

/** What a robots.txt says. */
export interface Robots {
  sitemaps: string[]
  /** The line that keeps Googlebot, or else every crawler, from a URL of its origin. */
  blockingLine: (url: string) => number | undefined
}

/** Fetches a sitemap. Gives nothing if the URL serves something else, or, where it is only a guess, nothing at all. */
export function fetchSitemap(url: string, client: Client, isGuess = false): Promise<Sitemap | undefined> {
  return fetchUrl({ url, accept: 'application/xml,text/xml,*/*;q=0.8', staysOnOrigin: true, async read(response, last) {
    if (isGuess && [403, 404, 410].includes(response.statusCode!)) return
    checkStatus(response, last)
    const bytes = await readBody(response, MAX_MEGABYTES)
    // A `.gz` file is served as it is, with any content type.
    return parseSitemap(bytes[0] === 0x1F && bytes[1] === 0x8B ? decompress(bytes, 'gzip', MAX_MEGABYTES) : bytes)
  } }, client)
}

/** Reads a robots.txt. */
export function parseRobots(url: string, text: string): Robots {
  const robots = robotsParser(url, text)
  return {
    sitemaps: robots.getSitemaps(),
    blockingLine: page => robots.isDisallowed(page, 'Googlebot') ? robots.getMatchingLineNumber(page, 'Googlebot') : undefined,
  }
}

/** Fetches a robots.txt. As for crawlers, one that is missing or refused allows everything. */
export function fetchRobots(url: string, client: Client): Promise<Robots> {
  return fetchUrl({ url, accept: 'text/plain,*/*;q=0.8', staysOnOrigin: true, async read(response, last) {
    const { statusCode = 0 } = response
    if (statusCode >= 400 && statusCode < 500 && statusCode !== 429) return parseRobots(url, '')
    checkStatus(response, last)
    return parseRobots(url, new TextDecoder().decode((await readBody(response, MAX_MEGABYTES)).subarray(0, ROBOTS_BYTES)))
  } }, client)
}
