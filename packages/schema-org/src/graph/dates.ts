/** A time, and the zone after it: `Z`, `GMT`, a North American name, an offset, or a name with an offset. */
const ZONE = /(\d:\d\d(?:\.\d+)?(?: ?[ap]m)?) ?(?=[-+a-z])(Z|UTC?|GMT|[ECMP][SD]T)?(?:([+-])(\d\d?):?(\d\d)?)?(?: \(.*\))?(?![-+a-z:\d])/i

/** The text without its zone, and the zone as ISO 8601 writes it. */
function splitZone(text: string): [local: string, zone: string] {
  const [whole, time, name = '', sign, hours = '', minutes = '00'] = ZONE.exec(text) ?? []
  if (!name && !sign) return [text, '']
  const region = 'ECMP'.indexOf(name[0]?.toUpperCase() ?? '-')
  const zone = sign ? `${sign}${hours.padStart(2, '0')}:${minutes}` : region < 0 ? 'Z' : `-0${region + (/d/i.test(name) ? 4 : 5)}:00`
  return [text.replace(whole!, time!), zone]
}

/** A date in ISO 8601, as precise as it was given, in the zone that it names, and the same on every machine. Other text is kept. */
export function toIsoDate(text: string): string {
  // Only for speed: most dates are in this form already.
  if (/^\d{4}-\d\d-\d\d(?:T[\d:.]+Z?)?$/.test(text)) return text
  const [local, zone] = splitZone(text.trim().replace(/(?<=\s\d\d?)(?= ?[ap]m\b)/i, ':00'))
  if (/^\d{4}(?:-\d\d){0,2}(?:[T ]\d\d:[\d:.]+)?$/.test(local)) return local.replace(' ', 'T') + zone
  // The parser would make up the missing parts of "Spring 2020", and guess at the order in "3/4/2020".
  if (!/\d{4}/.test(local) || /^\d\d?[./-]|\d[/]\d{4}|[+-]\d{4}/.test(local)) return text
  const date = new Date(`${local.replace(/(?<=\d)(?:st|nd|rd|th)\b| at\b/g, '').replace(/(?<=\d)(?=[ap]m\b)/i, ' ')} UTC`)
  // It also takes February 30 for a day in March.
  if (!new RegExp(`(?<![\\d:])0?${date.getUTCDate()}(?![\\d:])`).test(local)) return text
  return local.includes(':') ? date.toJSON().slice(0, 19) + zone : date.toJSON().slice(0, 10)
}

/** For a property that takes a day: drops the time that a `Date` brought along. */
export function toDay(value: unknown): unknown {
  return typeof value === 'string' ? toIsoDate(value).replace(/T[\d:]{8}\.\d{3}Z$/, '') : value
}
