import { NAMED_REFERENCES } from './named-references'

// HTML reads the numbers 128 to 159 as Windows-1252.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ'
const LONGEST_BARE_NAME = 6
const REFERENCE = /&(?:#(\d+|x[\da-f]+);?|([a-z\d]+);?)/gi

let named: Map<string, string> | undefined

function readTable(): Map<string, string> {
  const table = new Map<string, string>()
  for (const row of NAMED_REFERENCES.split(/\s/)) {
    const [names = '', points = ''] = row.split('=')
    const text = String.fromCodePoint(...points.split('+').map(point => Number.parseInt(point, 16)))
    for (const name of names.split(',')) {
      const bare = name.replace('?', '')
      table.set(`${bare};`, text)
      if (bare !== name) table.set(bare, text)
    }
  }
  return table
}

function decodeNumber(digits: string): string {
  const point = Number(`0${digits}`)
  if (!point || point > 0x10FFFF || (point >= 0xD800 && point <= 0xDFFF)) return '\uFFFD'
  return WINDOWS_1252[point - 0x80] ?? String.fromCodePoint(point)
}

function decodeName(name: string, next: string, inAttribute: boolean): string {
  named ??= readTable()
  const whole = name.endsWith(';') && named.get(name)
  if (whole) return whole
  for (let length = Math.min(name.length, LONGEST_BARE_NAME); length > 1; length--) {
    const text = named.get(name.slice(0, length))
    if (!text) continue
    // In an attribute, `?a&copy=1` is a query string.
    if (inAttribute && /[=a-z\d]/i.test(name[length] ?? next)) break
    return text + name.slice(length)
  }
  return `&${name}`
}

/** Applies HTML's newline and NUL rules, which hold in scripts and styles too. */
export function decodeRawText(source: string): string {
  return source.replace(/\r\n?/g, '\n').replaceAll('\0', '\uFFFD')
}

/** Gives the text that a browser reads from the source of a title or of an attribute's value. */
export function decodeText(source: string, inAttribute: boolean): string {
  const text = decodeRawText(source)
  return text.replace(REFERENCE, (match: string, digits: string | undefined, _name: string, at: number) =>
    digits ? decodeNumber(digits) : decodeName(match.slice(1), text.charAt(at + match.length), inAttribute))
}
