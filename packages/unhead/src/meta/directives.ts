import type { Fields } from './values'
import { separateWords } from './keys'
import { safeKeys, toContent } from './values'

/** What stands between two directives, and between a directive and its value. */
type Syntax = readonly [between: string, assign: string]

const ROBOTS: Syntax = [', ', ':']
const POLICY: Syntax = ['; ', ' ']
const PAIRS: Syntax = [', ', '=']

/** Whether the meta of a name holds robots rules. */
export function isRobots(name: string): boolean {
  return /^(?:robots|bingbot|googlebot(?:-news)?)$/.test(name)
}

/** How the meta of a name lists its directives. */
export function syntaxOf(name: string): Syntax {
  return name === 'content-security-policy' ? POLICY : isRobots(name) ? ROBOTS : PAIRS
}

function toText(value: unknown): string | null | undefined {
  const content = toContent(value)
  // Unlike `toISOString`, this gives null for an invalid date.
  return content instanceof Date ? content.toJSON() : content
}

/** A directive's value; the items of a list are separated by spaces. */
function toWords(value: unknown): string | null | undefined {
  return Array.isArray(value) ? value.map(toText).filter(Boolean).join(' ') : toText(value)
}

function packRefresh(fields: Fields): string | undefined {
  const seconds = toText(fields.seconds)
  const url = toText(fields.url)
  // A `url` that has yet to arrive must not turn a redirect into a reload.
  return url ? `${seconds || 0};url=${url}` : 'url' in fields ? undefined : seconds ?? undefined
}

/** An object of directives as the content of the meta `name`, or `undefined` when it holds none. */
export function packDirectives(name: string, fields: Fields): string | undefined {
  if (name === 'refresh') return packRefresh(fields)
  const syntax = syntaxOf(name)
  const directives: string[] = []
  for (const key of safeKeys(fields)) {
    const text = toWords(fields[key])
    if (text == null || text === 'false') continue
    const directive = separateWords(key, key === 'unavailableAfter' ? '_' : '-')
    directives.push(text === '' || text === 'true' ? directive : directive + syntax[1] + text)
  }
  // Crawlers index and follow unless told not to, so leaving these two out would say the opposite.
  for (const key of syntax === ROBOTS ? ['index', 'follow'] : []) {
    if ((fields[key] === false || fields[key] === 'false') && !directives.includes(`no${key}`)) directives.push(`no${key}`)
  }
  return directives.join(syntax[0]) || undefined
}
