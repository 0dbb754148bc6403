// Lets the scanner pass over ordinary markup, in which every `>` outside of double quotes leads back to text.
import { BANG, DASH, DOUBLE_QUOTE, EQUALS, GREATER, isLetter, isSpace, LESS, QUOTE, SLASH } from './ascii'

/** Three bytes behind the first of a little-endian word as one small number, whatever their case. */
function prefixOf(word: number): number {
  return word >> 8 & 0x1F | word >> 11 & 0x3E0 | word >> 14 & 0x7C00
}

/** A table that has a 1 for the first bytes of a comment, and of the start and end tags with these names. */
export function createPrefixTable(names: string[]): Uint8Array {
  const table = new Uint8Array(1 << 15)
  for (const start of ['<!--', '<![C', ...names.flatMap(name => [`<${name}`, `</${name}`])])
    table[prefixOf(new DataView(new TextEncoder().encode(start).buffer).getInt32(0, true))] = 1
  return table
}

function opensValue(bytes: Uint8Array, quote: number): boolean {
  let at = quote - 1
  while (at > 0 && isSpace(bytes[at]!)) at--
  return bytes[at] === EQUALS
}

/** Whether `<!` begins a comment that ends at its first `>`, as the markers of frameworks do. */
function isShortComment(bytes: Uint8Array, start: number): boolean {
  const limit = Math.min(start + 32, bytes.length)
  let end = start
  while (end < limit && bytes[end] !== GREATER) end++
  return end < limit && bytes[start + 2] === DASH && bytes[end - 1] === DASH && bytes[end - 2] === DASH
}

/** The offset of the next `'`, or `<` with one of the prefixes, or else one near the end. It reads four bytes at a time. */
function findCandidate(view: DataView, from: number, prefixes: Uint8Array): number {
  const end = view.byteLength - 8
  let at = from
  for (; at < end; at += 4) {
    const word = view.getInt32(at, true)
    // XOR makes 0 of the bytes that are `<` or `'`, and subtracting 1 from each byte sets the top bit of those.
    for (let hits = ((word ^ 0x3C3C3C3C) - 0x01010101 | (word ^ 0x27272727) - 0x01010101) & ~word & 0x80808080; hits; hits &= hits - 1) {
      const hit = at + (31 - Math.clz32(hits & -hits) >> 3)
      const start = view.getInt32(hit, true)
      if (prefixes[prefixOf(start)] || (start & 0xFF) === 0x27) return hit
    }
  }
  return at
}

/**
 * The offset of the next tag with one of the prefixes, longer comment or value in single quotes, or else one near the
 * end. It may stop at something that only looks like these. `view` is on the same bytes.
 */
export function findUnusual(bytes: Uint8Array, view: DataView, from: number, prefixes: Uint8Array): number {
  for (let at = from; ; at++) {
    at = findCandidate(view, at, prefixes)
    if (at >= bytes.length - 8) return at
    if (bytes[at] === QUOTE ? opensValue(bytes, at) : bytes[at + 1] !== BANG || !isShortComment(bytes, at)) return at
  }
}

/** Where the text starts that precedes the last tag up to `end`, in ordinary markup from `start` on. Or else `start`. */
export function lastTagBefore(bytes: Uint8Array, start: number, end: number): number {
  let found = start
  let isBeforeTag = false
  for (let at = end; at >= start; at--) {
    const byte = bytes[at]
    if (byte === LESS) {
      isBeforeTag = isLetter(bytes[bytes[at + 1] === SLASH ? at + 2 : at + 1]!)
    }
    else if (byte === GREATER) {
      if (isBeforeTag && found === start) found = at + 1
      isBeforeTag = false
    }
    else if (byte === DOUBLE_QUOTE && found > start) {
      // That `>` can only be in a value if the last quote before it opens one.
      if (!opensValue(bytes, at)) break
      found = start
    }
  }
  return found
}
