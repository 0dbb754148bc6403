import type { ResolvedMeta } from '../types'

const ABSOLUTE = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i

/** `path` below `host`, with no empty segment. The query and the fragment are left as they are. */
export function joinUrl(host: string, path: string): string {
  if (!host || path === '/') return host || path
  const rooted = path[0] === '/' ? path : `/${path.replace(/^\.\//, '')}`
  return (host.endsWith('/') ? host.slice(0, -1) : host) + (rooted.includes('//') ? rooted.replace(/(?<=^[^?#]*\/)\//g, '') : rooted)
}

function split(url: string): [origin: string, path: string, rest: string] {
  return /^((?:[^/?#]*\/\/[^/?#]*)?)([^?#]*)(.*)/s.exec(url)!.slice(1) as never
}

/** Works out `.` and `..`, as RFC 3986 does. */
function removeDots(url: string): string {
  if (!url.includes('/.')) return url
  const [origin, path, rest] = split(url)
  const segments: string[] = []
  for (const segment of path.replace(/\/\.\.?$/, '$&/').split('/')) {
    if (segment !== '.' && segment !== '..') segments.push(segment)
    else if (segment === '..' && segments.length > 1) segments.pop()
  }
  return origin + segments.join('/') + rest
}

/**
 * A URL made absolute: `/path` is below the site, and anything else is relative to the page. `new URL()` would encode
 * the braces of a URL template, and needs a host.
 */
export function toUrl(url: string, { host, url: page, base }: Pick<ResolvedMeta, 'host' | 'url' | 'base'>): string {
  if (ABSOLUTE.test(url)) return url
  if (url[0] === '#') return page + url
  if (url[0] === '/') return removeDots(joinUrl(host, url))
  if (!page) return url
  const [origin, path] = split(base ?? (page === host ? page.replace(/\/?$/, '/') : page))
  return removeDots(origin + (url[0] === '?' ? path : path.slice(0, path.lastIndexOf('/') + 1) || '/') + url)
}
