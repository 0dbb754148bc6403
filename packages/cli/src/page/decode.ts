import { TextDecoder } from '@exodus/bytes/encoding.js'
import { getEncoding } from 'encoding-sniffer/sniffer'
import type { Content } from '../types'

/** Browsers start again when they meet a late declaration, so one is looked for well past the first 1,024 bytes. */
const SNIFFED_BYTES = 1024 * 1024

/** A page's text, with line feeds for line ends. */
export interface Decoded {
  text: string
  encoding: string
  /** Whether a byte-order mark, the header or the page names the encoding. */
  isDeclared: boolean
  /** The offset in `text` of the first bytes that mean nothing in the encoding. */
  badOffset: number | undefined
}

/** UTF-16 with no byte-order mark, which shows in the zero half of each ASCII character. */
function bareUtf16(bytes: Uint8Array): string | undefined {
  if (bytes[0] && bytes[1] === 0 && bytes[3] === 0) return 'UTF-16LE'
  if (bytes[0] === 0 && bytes[1] && bytes[2] === 0) return 'UTF-16BE'
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes)
    return true
  }
  catch {
    return false
  }
}

/** Decodes a page by its byte-order mark, its header or its declaration, and else as UTF-8. */
export function decode({ bytes, type = '' }: Content): Decoded {
  const charset = /;\s*charset=["']?([^\s"';]+)/i.exec(type)?.[1]
  const sniff = (defaultEncoding: string): string => bareUtf16(bytes) ?? getEncoding(bytes, { transportLayerEncodingLabel: charset, defaultEncoding, maxBytes: SNIFFED_BYTES })
  // The sniffer does not say when it falls back, so it is asked with an unlikely default first.
  const declared = sniff('macintosh')
  const encoding = declared === 'macintosh' ? sniff('UTF-8') : declared
  if (encoding === 'replacement') throw new Error('It declares an encoding that browsers refuse to read. Save it as UTF-8.')
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n')
  if (text.slice(0, 1024).includes('\0')) throw new Error('It holds binary data or UTF-32, not HTML that a browser reads. Give a page saved as UTF-8.')
  const bad = text.indexOf('\uFFFD')
  return { text, encoding, isDeclared: encoding === declared, badOffset: bad < 0 || isValid(bytes, encoding) ? undefined : bad }
}
