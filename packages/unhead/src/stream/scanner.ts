// Follows the HTML tokenizer through a stream, to know where a script can be inserted.
import { BANG, BRACKET, DASH, DOUBLE_QUOTE, EQUALS, GREATER, isLetter, isSpace, LESS, QUESTION, QUOTE, SLASH } from './ascii'
import { createPrefixTable, findUnusual, lastTagBefore } from './skip'

/** "Between elements" is where a script would run, and leave the page as it is once it has removed itself. */
export interface Scanner {
  /** Reads a chunk, and returns its first offset that is between elements, or -1. */
  scan: (bytes: Uint8Array) => number
  /** Whether what has been read ends between elements. */
  isBetweenElements: () => boolean
  /** Whether a script would run here, though it might split a text. */
  canRunScript: () => boolean
}

const [TEXT, OPENING, NAME, TAG, ATTRIBUTE, BEFORE_VALUE, BARE_VALUE, QUOTED, DECLARATION, COMMENT, BOGUS, CDATA, RAW] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]

const TEXT_ONLY = 'script style title noscript textarea xmp iframe noembed noframes plaintext'
/** In these a script would not run, or would end the element. */
const NO_SCRIPT_INSIDE = 'template svg math select'
/** A script after these would keep a leading line break, or end the column group. */
const NO_SCRIPT_AFTER = 'pre listing colgroup col'

/** Names are compared as numbers, so that a tag costs no string. */
const extend = (code: number, byte: number): number => (Math.imul(code, 0x1000193) ^ (byte | 32)) & 0x3FFFFFFF

let special: Map<number, { name: string, group: string }> | undefined
let specialPrefixes: Uint8Array | undefined

/** A scanner that starts between two elements of the body. */
export function createScanner(): Scanner {
  const names = special ??= new Map([TEXT_ONLY, NO_SCRIPT_INSIDE, NO_SCRIPT_AFTER].flatMap(group => group.split(' ').map(name =>
    [[...name].reduce((code, letter) => extend(code, letter.charCodeAt(0)), 0), { name, group }])))
  const prefixes = specialPrefixes ??= createPrefixTable(`${TEXT_ONLY} ${NO_SCRIPT_INSIDE}`.split(' '))
  const open: string[] = []
  const saved = { state: TEXT, code: 0, last: 0 }
  let isBetween = true
  let isEndTag = false
  let blocksScript = false
  let quote = 0
  /** The latest characters of a comment, or those since the last `<` of an element that holds only text. */
  let recent = ''
  let rawName = ''
  /** In a script: 1 after `<!--`, and 2 after a `<script` there, which takes the next end tag for itself. */
  let escape = 0

  const inForeign = (): boolean => open.includes('svg') || open.includes('math')

  /** Returns the state after a tag. */
  function endTag(code: number, selfClosing: boolean): number {
    const element = names.get(code)
    blocksScript = element?.group === NO_SCRIPT_AFTER && !isEndTag
    if (!element || element.group === NO_SCRIPT_AFTER) return TEXT
    const { name, group } = element
    if (isEndTag) {
      if (open.includes(name)) while (open.pop() !== name);
      return TEXT
    }
    if (selfClosing && (name === 'svg' || name === 'math' || inForeign())) return TEXT
    if (group === NO_SCRIPT_INSIDE) open.push(name)
    rawName = name
    recent = ''
    escape = 0
    return group === NO_SCRIPT_INSIDE ? TEXT : RAW
  }

  /** Whether the byte follows the name of the end tag that a text-only element waits for. */
  function endsRaw(byte: number): boolean {
    const before = recent
    const character = String.fromCharCode(byte < 128 ? byte : 0).toLowerCase()
    recent = byte === LESS ? '<' : escape ? (recent + character).slice(-8) : recent.length > 11 ? '' : recent + character
    if (rawName === 'script' && recent === '<!--') escape ||= 1
    if (recent.endsWith('-->')) escape = 0
    if (byte !== GREATER && byte !== SLASH && !isSpace(byte)) return false
    if (escape && before === '<script') escape = 2
    if (before !== `</${rawName}` || rawName === 'plaintext') return false
    if (escape < 2) return true
    escape = 1
    return false
  }

  function scan(bytes: Uint8Array): number {
    const { length } = bytes
    const view = new DataView(bytes.buffer, bytes.byteOffset, length)
    let { state, code, last } = saved
    let first = isBetween ? 0 : -1
    let latest = first
    let unusual = -1
    for (let at = 0; at < length; at++) {
      // A search passes over ordinary markup several times faster than the tokenizer.
      if (state === TEXT && at > unusual && (first >= 0 || open.length)) {
        unusual = findUnusual(bytes, view, at, prefixes)
        at = lastTagBefore(bytes, at, unusual)
      }
      let byte = bytes[at]!
      switch (state) {
        case TEXT:
          while (byte !== LESS && ++at < length) byte = bytes[at]!
          if (byte === LESS) state = OPENING
          isEndTag = false
          continue
        case OPENING:
          if (isLetter(byte)) {
            state = NAME
            code = extend(0, byte)
          }
          else if (isEndTag || byte === QUESTION) {
            state = BOGUS
            at--
          }
          else if (byte === SLASH) isEndTag = true
          else if (byte === BANG) {
            state = DECLARATION
            recent = ''
          }
          else if (byte !== LESS) state = TEXT
          continue
        case QUOTED:
          while (byte !== quote && ++at < length) byte = bytes[at]!
          if (byte === quote) state = TAG
          last = 0
          continue
        case RAW:
          if (!recent && !escape) while (byte !== LESS && ++at < length) byte = bytes[at]!
          if (at === length || !endsRaw(byte)) continue
          isEndTag = true
          code = 0
          state = TAG
          at--
          continue
        case DECLARATION:
          recent += String.fromCharCode(byte)
          if (recent === '--') {
            state = COMMENT
            recent = '<--'
          }
          else if (recent === '[CDATA[' && inForeign()) state = CDATA
          else if (recent !== '-' && !'[CDATA['.startsWith(recent)) {
            state = BOGUS
            at--
          }
          continue
        case COMMENT:
        case CDATA: {
          // The dashes that open a comment may close it too, but not through `!>`.
          const ends = byte === GREATER && (state === CDATA ? recent.endsWith(']]') : /--$|^(?!<-?--!).*--!$/.test(recent))
          recent = byte === DASH || byte === BANG || byte === BRACKET ? recent.slice(-4) + String.fromCharCode(byte) : ''
          if (!ends) continue
          state = TEXT
          break
        }
        case BOGUS:
          if (byte !== GREATER) continue
          state = TEXT
          break
        default:
          if (byte === GREATER) {
            state = endTag(code, last === SLASH && state === TAG)
            last = 0
            break
          }
          last = byte
          if (state === BARE_VALUE) state = isSpace(byte) ? TAG : BARE_VALUE
          else if (isSpace(byte)) state = state === NAME ? TAG : state
          else if (state === BEFORE_VALUE) state = (quote = byte) === DOUBLE_QUOTE || byte === QUOTE ? QUOTED : BARE_VALUE
          else if (byte === SLASH) state = TAG
          else if (state === NAME) code = extend(code, byte)
          else state = byte === EQUALS && state === ATTRIBUTE ? BEFORE_VALUE : ATTRIBUTE
          continue
      }
      if (state !== TEXT || blocksScript || open.length) continue
      latest = at + 1
      if (first < 0) first = latest
    }
    saved.state = state
    saved.code = code
    saved.last = last
    isBetween = latest === length
    return first
  }

  return { scan, isBetweenElements: () => isBetween, canRunScript: () => saved.state === TEXT && !open.length }
}
