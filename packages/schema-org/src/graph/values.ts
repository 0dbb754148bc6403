import type { Arrayable, ResolvedMeta } from '../types'

const ABSOLUTE = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i

/** A list of the value, the list itself, or none. */
export function toList<T>(value: Arrayable<T> | null | undefined): T[] {
  return Array.isArray(value) ? value : value === undefined || value === null ? [] : [value as T]
}

/** `convert` applied to a value, or to each item of a list. */
export function each(value: unknown, convert: (item: unknown) => unknown): unknown {
  return Array.isArray(value) ? value.map(convert) : convert(value)
}

/** `path` below `host`, with no empty segment. The query and the fragment are left as they are. */
export function joinUrl(host: string, path: string): string {
  if (!host || path === '/') return host || path
  const rooted = path[0] === '/' ? path : `/${path.replace(/^\.\//, '')}`
  return (host.endsWith('/') ? host.slice(0, -1) : host) + (rooted.includes('//') ? rooted.replace(/(?<=^[^?#]*\/)\//g, '') : rooted)
}

/** A URL made absolute: a fragment belongs to the page, and a path to the site. */
export function toUrl(url: string, { host, url: page }: Pick<ResolvedMeta, 'host' | 'url'>): string {
  return ABSOLUTE.test(url) ? url : url[0] === '#' ? page + url : joinUrl(host, url)
}

/** A date in ISO 8601, as precise as it was given and the same in every time zone. Text that is no date is kept. */
function toIsoDate(text: string): string {
  if (/^\d{4}(?:-\d\d|$)/.test(text)) return text.replace(/^(\S{10}) (?=\d)/, '$1T')
  // The parser would make up the missing parts of "Spring 2020", and guess at the order in "3/4/2020".
  if (!/\d{4}/.test(text) || !/\b\d\d?\b/.test(text) || /^\d\d?[./-]/.test(text)) return text
  const isZoned = /(?:GMT|UTC?|Z|[ECMP][SD]T|[+-]\d\d:?\d\d)\b/.test(text)
  const iso: string | null = new Date(isZoned ? text : `${text} UTC`).toJSON()
  return iso?.slice(0, isZoned ? 24 : text.includes(':') ? 19 : 10) ?? text
}

/** For a property that takes a day: drops the time that a `Date` brought along. */
export function toDay(value: unknown): unknown {
  return typeof value === 'string' ? toIsoDate(value).replace(/T[\d:]{8}\.\d{3}Z$/, '') : value
}

/** Turns a name such as `InStock` into its URL. */
export function toEnumeration(value: unknown): unknown {
  return each(value, name => typeof name === 'string' && !name.includes(':') ? `https://schema.org/${name}` : name)
}

/** A string as its property wants it: an absolute URL, an ISO date, or unchanged. */
export function convertText(key: string, text: string, meta: ResolvedMeta): string {
  // `name` is only here for speed: it is the commonest key.
  if (key === 'name' || key[0] === '@') return text
  if (/^(?:url|image|logo|item|urlTemplate)$|Url$/.test(key)) return toUrl(text, meta)
  // These may hold words as well.
  if (text[0] === '/' && /^(?:sameAs|audio|target|(?:hasM|m)enu|webFeed|license|\w+Page|thumbnail)$/.test(key)) return toUrl(text, meta)
  return /^date[A-Z]|Date$|^valid(?:From|Through)$|Until$/.test(key) ? toIsoDate(text) : text
}
