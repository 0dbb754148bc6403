import type { Arrayable, ResolvedMeta } from '../types'
import { toDay, toIsoDate } from './dates'
import { toUrl } from './urls'

const URLS = /^(?:url|image|logo|item|photo|screenshot|thumbnail|urlTemplate)$|Url$/
const URLS_OR_WORDS = /^(?:sameAs|audio|target|menu|hasM(?:enu|ap)|webFeed|license|usageInfo|termsOfService)$|(?:Page|Link)$/
const DAYS = /^(?:birth|death|founding|dissolution)Date$/
const DATES = /^date[A-Z]|Date|(?:Until|Deadline|Time|Through|Starts|Ends)$|^(?:(?:valid|available)From|expires|lastReviewed)$/
const ENUMERATIONS = /* @__PURE__ */ new RegExp(/* @__PURE__ */ [
  '^(?:availability|itemCondition|eventAttendanceMode|suitableForDiet|contactOption|hasTierBenefit|hasAdultConsideration)$',
  '^(?:action|certification|event|nonprofit|order|reservation)Status$',
  '^(?:book|musicRelease)Format$',
  '^(?:albumProduction|albumRelease|digitalSource|fulfillment|interaction|price|refund)Type$',
  '[rR]eturn(?:Fees|LabelSource|Method|PolicyCategory)$',
].join('|'))

/** A list of the value, the list itself, or none. */
export function toList<T>(value: Arrayable<T> | null | undefined): T[] {
  return Array.isArray(value) ? value : value === undefined || value === null ? [] : [value as T]
}

/** `convert` applied to a value, or to each item of a list. */
export function each(value: unknown, convert: (item: unknown) => unknown): unknown {
  return Array.isArray(value) ? value.map(convert) : convert(value)
}

/** A string as its property wants it: an absolute URL, an ISO date, the URL of a name such as `InStock`, or unchanged. */
export function convertText(key: string, text: string, meta: ResolvedMeta): string {
  // `name` is only here for speed: it is the commonest key.
  if (key === 'name' || key[0] === '@') return text
  if (URLS.test(key) || (/^\.{0,2}\//.test(text) && URLS_OR_WORDS.test(key))) return toUrl(text, meta)
  if (DATES.test(key)) return DAYS.test(key) ? toDay(text) as string : toIsoDate(text)
  return ENUMERATIONS.test(key) && /^[A-Z]\w+$/.test(text) ? `https://schema.org/${text}` : text
}
